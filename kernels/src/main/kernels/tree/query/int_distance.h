// Squared distances between points with int coordinates. They take up to 68 bits. Those below 2^62 are kept exactly,
// and a greater one as 2^62 + distance / 128, which keeps the order and more digits than a double has.

typedef int Coordinate;
typedef int64 Distance;
typedef struct {
  uint64 low;
  uint carries;
} DistanceSum;

DEVICE DistanceSum emptySum() {
  DistanceSum sum = {0, 0};
  return sum;
}

DEVICE DistanceSum addSquare(DistanceSum sum, int a, int b) {
  uint64 gap = (uint)max(a, b) - (uint)min(a, b);
  sum.low += gap * gap;
  sum.carries += sum.low < gap * gap;
  return sum;
}

DEVICE Distance distanceOfSum(DistanceSum sum) {
  const uint64 exactBelow = (uint64)1 << 62;
  if (sum.carries == 0 && sum.low < exactBelow) return (Distance)sum.low;
  return (Distance)(exactBelow + ((uint64)sum.carries << 57) + (sum.low >> 7));
}

DEVICE Distance justBelow(Distance distance) { return distance - 1; }
