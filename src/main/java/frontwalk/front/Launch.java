package frontwalk.front;

import frontwalk.descent.Options;

/** A run that is yet to be made. */
record Launch(double[] start, Options options) {}
