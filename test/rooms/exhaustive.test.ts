import { testSmallTrips } from './against-exhaustive';

testSmallTrips(0, 80, 6);
