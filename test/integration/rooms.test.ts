import { testSmallTrips } from '../rooms/against-exhaustive';

testSmallTrips(1000, 800, 8);
