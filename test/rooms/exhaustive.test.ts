import { testSmallTrips } from './against-exhaustive';

testSmallTrips(0, 50, 6);
