/* Saves RGB pixels, bottom row first, as an uncompressed PNG. */
#include <stdint.h>
#include <stdio.h>

static uint32_t png_crc;

static void png_put(FILE *file, uint32_t big_endian, int bytes)
{
    while (bytes--) {
        png_crc ^= fputc(big_endian >> 8 * bytes & 0xFF, file);
        for (int bit = 0; bit < 8; bit++)
            png_crc = png_crc >> 1 ^ (png_crc & 1) * 0xEDB88320;
    }
}

static void png_begin_chunk(FILE *file, const char *type, uint32_t length)
{
    png_put(file, length, 4);
    png_crc = 0xFFFFFFFF;
    while (*type)
        png_put(file, *type++, 1);
}

static int save_png(const char *path, const unsigned char *pixels, int width, int height)
{
    FILE *file = fopen(path, "wb");
    if (!file)
        return 0;
    fputs("\x89PNG\r\n\x1A\n", file);
    png_begin_chunk(file, "IHDR", 13);
    png_put(file, width, 4);
    png_put(file, height, 4);
    png_put(file, 0x0802, 2); /* 8 bits, RGB */
    png_put(file, 0, 3);
    png_put(file, ~png_crc, 4);

    /* A zlib stream with one stored block for each row. A row starts with filter type 0. */
    const int row = 1 + 3 * width, length = (row & 0xFF) << 8 | row >> 8;
    uint32_t sum = 1, sums = 0;
    png_begin_chunk(file, "IDAT", 2 + height * (5 + row) + 4);
    png_put(file, 0x7801, 2);
    for (int y = height - 1; y >= 0; y--) {
        png_put(file, y == 0, 1);
        png_put(file, length, 2);
        png_put(file, ~length, 2);
        for (int at = 0; at < row; at++) {
            const int byte = at == 0 ? 0 : pixels[y * 3 * width + at - 1];
            png_put(file, byte, 1);
            sum = (sum + byte) % 65521;
            sums = (sums + sum) % 65521;
        }
    }
    png_put(file, sums << 16 | sum, 4);
    png_put(file, ~png_crc, 4);
    png_begin_chunk(file, "IEND", 0);
    png_put(file, ~png_crc, 4);
    return fclose(file) == 0;
}
