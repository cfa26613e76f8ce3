// Numbers an image's pixels down the columns of bands of rows, so that neighbouring work-items follow neighbouring rays.

#define TILE_SIZE 8

// Finds a pixel from its number. The last band may be cut short.
DEVICE void pixelInTiles(int number, int width, int height, int *x, int *y) {
  int top = number / width / TILE_SIZE * TILE_SIZE, rows = min(TILE_SIZE, height - top);
  int inBand = number - top * width;
  *x = inBand / rows;
  *y = top + inBand % rows;
}
