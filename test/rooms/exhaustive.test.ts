import { testSmallTrips } from './against-exhaustive';

testSmallTrips(0, 30, 6);
