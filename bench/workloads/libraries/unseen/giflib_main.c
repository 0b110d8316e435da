/* giflib: reduce a picture to 256 colours, encode it and decode it. argv[1] = rounds. */
#include "../rng.h"
#include "gif_lib.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SIDE = 400, PIXELS = SIDE * SIDE };
static GifByteType planes[3][PIXELS], indices[PIXELS], file[2 * PIXELS];
static int written, taken;

int GifQuantizeBuffer(unsigned width, unsigned height, int *size, GifByteType *red,
                      GifByteType *green, GifByteType *blue, GifByteType *output,
                      GifColorType *colours);

static int put(GifFileType *gif, const GifByteType *bytes, int count)
{
    memcpy(file + written, bytes, count);
    written += count;
    return count;
}

static int get(GifFileType *gif, GifByteType *bytes, int count)
{
    memcpy(bytes, file + taken, count);
    taken += count;
    return count;
}

int main(int argc, char **argv)
{
    for (int i = 0; i < PIXELS; i++)
        for (int plane = 0; plane < 3; plane++)
            planes[plane][i] = (i % SIDE * (plane + 1) + i / SIDE) / 7 + rnd() % 8;
    unsigned long sum = 0;
    for (int round = atoi(argv[1]); round > 0; round--) {
        int error = written = taken = 0, size = 256;
        ColorMapObject *map = GifMakeMapObject(size, NULL);
        GifQuantizeBuffer(SIDE, SIDE, &size, planes[0], planes[1], planes[2], indices, map->Colors);
        GifFileType *gif = EGifOpen(NULL, put, &error);
        EGifPutScreenDesc(gif, SIDE, SIDE, 8, 0, map);
        EGifPutImageDesc(gif, 0, 0, SIDE, SIDE, false, NULL);
        EGifPutLine(gif, indices, PIXELS);
        EGifCloseFile(gif, &error);
        gif = DGifOpen(NULL, get, &error);
        if (!gif || DGifSlurp(gif) != GIF_OK)
            return 1;
        sum = sum * 31 + written + gif->SavedImages[0].RasterBits[PIXELS / 3];
        DGifCloseFile(gif, &error);
        GifFreeMapObject(map);
    }
    printf("%lu\n", sum);
}
