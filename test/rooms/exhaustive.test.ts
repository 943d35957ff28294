import { testSmallTrips } from './against-exhaustive';

testSmallTrips(0, 60, 6);
