package frontwalk.problem;

/** The largest problem that is read. A formula's own limits are in its class. */
public final class Limits {
  public static final int VARIABLES = 1000;
  public static final int OBJECTIVES = 10;
  public static final int SCENARIOS = 100;
  public static final int SCENARIO_VALUES = 1000;
  public static final int CONSTRAINTS = 200;
  public static final int CONE_ROWS = 100;
  public static final int NAME_LENGTH = 100;

  /** Of a bound or a constraint's number, so that their products and squares stay finite. */
  public static final double MAGNITUDE = 1e50;

  private Limits() {}
}
