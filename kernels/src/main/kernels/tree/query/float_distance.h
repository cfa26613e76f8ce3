// Squared distances between points with float coordinates.

typedef float Coordinate;
typedef float Distance;
typedef float DistanceSum;

DEVICE DistanceSum emptySum() { return 0.0f; }
DEVICE DistanceSum addSquare(DistanceSum sum, float a, float b) { return sum + (a - b) * (a - b); }
DEVICE Distance distanceOfSum(DistanceSum sum) { return sum; }

// The greatest distance that is less than this one; negative after 0.
DEVICE Distance justBelow(Distance distance) { return distance > 0.0f ? as_float(as_int(distance) - 1) : -1.0f; }
