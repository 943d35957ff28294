// The numbers that steer the search for rooms and the proof. None of them can make a rule break or a proof false.
// Changing one changes the rooms that a seed gives, and should be measured with `npm run bench -- rooms`.
//
// Work is counted in steps and not by a clock, so that every machine gives the same rooms. A step is about the time
// that it takes to read one link. This file has no imports, so that the build inlines it into the hot loops.

// Finding rooms that keep the rules

/** Random starts, each annealed for so many steps for each person. Most instances need only the first. */
export const RULE_TRIES = 12;
export const RULE_STEPS_PER_PERSON = 40_000;
/** Branch and bound is the last resort, and only it can prove that the rules conflict, so it gets many steps. */
export const RULE_BRANCH_STEPS = 20_000_000;
/** After this many dead ends, sharing out the rooms among the groups gives up and tries another random order. */
export const MAX_DEAD_ENDS = 20_000;

// Sharing out the work

/** The steps of annealing in all, within limits for each person: a small group is quick, and a large one is not starved. */
export const TOTAL_STEPS = 75_000_000;
export const MAX_STEPS_PER_PERSON = 240_000;
export const MIN_STEPS_PER_PERSON = 100_000;
/** The first run is short, so that there is soon something to show. */
export const FIRST_RUN_STEPS_PER_PERSON = 2000;
/** A part of up to this many people gets many short runs and a pool. A larger one does better with one long run. */
export const SMALL_PART = 150;
export const SHORT_RUN_STEPS_PER_PERSON = 30_000;
/** Reporting progress costs a pass over everyone. With more parts than this, it is not done after every run. */
export const MAX_PARTS_TO_REPORT = 4;
/** The tie-breaks start from the best rooms, so a few short runs are enough. */
export const TIE_BREAK_RUNS = 4;
export const TIE_BREAK_STEPS_PER_PERSON = 10_000;
/** Without a proof, `optimizeRooms` goes on in runs of this length, until so many in a row have found nothing. */
export const EXTRA_RUN_STEPS_PER_PERSON = 200_000;
export const MAX_IDLE_RUNS = 30;

// Branch and bound

/** It is tried before annealing on parts of up to this many parties. It seldom finishes on more than about 14. */
export const FEW_PARTIES = 20;
export const BRANCH_STEPS = 3_000_000;
/** It is never tried on more: choosing the order takes quadratic time, and the recursion is a level for each party. */
export const MAX_BRANCH_PARTIES = 1000;
/**
 * Dead ends are met early if the most constrained party goes next. Being kept apart from a party that has a room
 * counts most, then each rule of the party's own, and any other link to a party that has a room counts 1.
 */
export const URGENCY_OF_REFUSAL = 1000;
export const URGENCY_OF_RULE = 100;

// Annealing

/** The first temperature, as a multiple of a typical change on the target line. Most such changes are then accepted. */
export const HOT = 1.3;
/** The last temperature for the score, as a multiple of the mean wish. */
export const COLD = 0.25;
/** A run that fills a pool ends warmer: it then tries more rooms, and the cover does the fine work. */
export const COLD_WITH_POOL = 0.36;
/** The last temperature for the other lines, which count in whole numbers and must get rid of the very last one. */
export const FROZEN = 0.1;
/** The temperature falls in this many equal ratios. It is a power of two, so that square roots give the ratio. */
export const STAGES = 64;
/**
 * Each line outweighs the next by a ratio that is drawn for each run, from so many even steps above the minimum.
 * A high ratio keeps to the order of the lines, and a low one lets a run pass through worse rooms to better ones.
 */
export const MIN_RATIO = 1.5;
export const RATIO_SPREAD = 3;
export const RATIO_CHOICES = 8;
/**
 * Rules and repeats outweigh wishes by a further factor, the strictness. It starts at 1, and doubles whenever a run
 * fails to keep them. In a large part, or with large rooms, some clash is always tempting, so there it starts higher.
 */
export const STRICTNESS_WHEN_LARGE = 8;
export const MAX_STRICTNESS = 64;
/** The most people in a room that is not large. */
export const SMALL_ROOM = 8;

// Moves. Chances are in 256ths.

/** What drawing a move costs in steps, besides the links that are read. */
export const STEPS_PER_DRAW = 20;
/** The chance that a move is drawn for someone who needs a change. They are few, and their moves matter most. */
export const FOCUS_CHANCE = 205;
/** It is lower in a run that fills a pool, which needs good rooms for everyone. */
export const FOCUS_CHANCE_WITH_POOL = 64;
/** The chance that a move brings two friends together. A move to a random room seldom gains, but reaches every room. */
export const FRIEND_CHANCE = 240;
/** The chance that the mover takes no friends along. */
export const SOLO_CHANCE = 128;
/** The most friends who leave a room together. Larger moves take long to weigh, and are almost never kept. */
export const MAX_LEAVING = 6;

// The cover, from the pool of rooms that annealing has tried

/** Bounds the pool's memory, and the time of each pass over it. */
export const MAX_POOLED_ROOMS = 50_000;
/** With these limits, a part of 75 people takes under a second in all. */
export const COVER_STEPS_PER_PERSON = 240_000;
export const MAX_COVER_STEPS = 12_000_000;
/** The tree is searched once for each of these, among so many of the cheapest rooms for each person. The first searches are small and quick. */
export const COVER_ROOMS_PER_PERSON = [4, 6, 9, 16];
/** Before each search the prices are improved in passes, each on so many of the cheapest rooms for each person. */
export const PRICE_PASSES = 3;
export const PRICED_ROOMS_PER_PERSON = 16;
/** The updates of the prices in each pass, and at each node of the tree, which starts from its parent's prices. */
export const PRICE_UPDATES_PER_PASS = 50;
export const PRICE_UPDATES_PER_NODE = 15;
/** A pass goes on until its bound is this far above the cost to beat, so that it does not stop on rough prices. */
export const PASS_MARGIN = 0.5;
/** While the target is fewer people without a wish, a first wish counts this much, to tell equal rooms apart. */
export const WEIGHT_OF_SCORE = 0.02;
/** The smallest gain that the cover looks for, in first wishes. A smaller one is left to annealing. */
export const MIN_COVER_GAIN = 0.004;
/** Unranked wishes give whole scores, so any gain is 1, less a margin for rounding. */
export const MIN_UNRANKED_GAIN = 0.95;
/** How much of the newest slope goes into the direction of an update. The rest damps its zigzag. */
export const SLOPE_SMOOTHING = 0.25;
/** Updates head for a bound this far above the cost to beat, so that they do not shrink to nothing on the way. */
export const OVERSHOOT = 0.3;
/** The first stride of the updates. It grows after one that raises the bound, and shrinks after one that does not. */
export const FIRST_STRIDE = 0.3;
export const STRIDE_GROWTH = 1.1;
export const STRIDE_DECAY = 0.85;

// The proof

/** Beyond these a proof is out of reach. At the limits, the sets take about 100 MB and a few seconds to make. */
export const MAX_SETS = 1_000_000;
export const MAX_SET_ENTRIES = 8_000_000;
export const MAX_SET_STEPS = 150_000_000;
/** Each pass of sifting adds this many sets to the linear program, and so many more for each person. */
export const SIFTED_SETS = 200;
export const SIFTED_SETS_PER_PERSON = 2;
/** The first integer program is small, since a better solution narrows the later ones. Each is so many times larger. */
export const FIRST_SETS_PER_PERSON = 10;
export const SETS_GROWTH = 4;
/** HiGHS keeps neither to its time limit nor to its memory on an integer program with more sets than this. */
export const MAX_SELECTED_SETS = 50_000;
/** After this many choices of components that do not fit into rooms, the proof turns to whole rooms. */
export const MAX_CUTS = 30;
/** Fitting one choice of components into rooms may be done often, so it gets few steps. */
export const REPACK_STEPS_PER_PERSON = 10_000;
export const REPACK_BRANCH_STEPS = 1_000_000;
