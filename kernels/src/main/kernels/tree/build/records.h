// The caller's points, and the order that every builder puts them in. Twin of Records.

typedef struct {
  GLOBAL int *words;
  int count, dimensions, stride, isFloat;
} Records;

#define RECORD_PARAMETERS GLOBAL int *words, int count, int dimensions, int stride, int isFloat
#define RECORD_FIELDS {words, count, dimensions, stride, isFloat}

DEVICE GLOBAL int *recordAt(Records records, int record) { return records.words + (int64)record * records.stride; }

// Turns a float's sign and magnitude into two's complement, and back again.
DEVICE int ordered(int bits) { return bits ^ (int)((uint)(bits >> 31) >> 1); }

// An int that orders the values of one column: coordinates come first, then payload.
DEVICE int keyOf(Records records, int record, int column) {
  int word = recordAt(records, record)[column];
  return records.isFloat && column < records.dimensions ? ordered(word) : word;
}

// Breaks a tie in the split dimension: below 0 if a comes first, and 0 if the first `columns` are the same.
DEVICE int compareRecords(Records records, int a, int b, int columns) {
  for (int column = 0; column < columns; column++) {
    int first = keyOf(records, a, column), second = keyOf(records, b, column);
    if (first != second) return first < second ? -1 : 1;
  }
  return 0;
}

// A number that orders the spreads between two keys. The bits of floats that are not negative order as they do.
DEVICE uint spread(Records records, int lowest, int highest) {
  if (!records.isFloat) return (uint)highest - (uint)lowest;
  return as_uint(as_float(ordered(highest)) - as_float(ordered(lowest)));
}
