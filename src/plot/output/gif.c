#include "plot/output/format.h"
#include "plot/output/surface.h"

#include <gif_lib.h>
#include <glib/gi18n.h>
#include <math.h>
#include <stdlib.h>

enum {
    N_COLOURS = 256,
    N_BINS = 1 << 15, /* five bits of each of red, green and blue */
};

typedef struct {
    GifFileType *encoder;
    GString *bytes;
} File;

typedef struct {
    guint32 count;
    guint32 colour, votes; /* the most frequent exact colour, by Boyer and Moore's vote */
} Bin;

static guint bin_of(guint32 colour)
{
    return (colour >> 9 & 0x7c00) | (colour >> 6 & 0x3e0) | (colour >> 3 & 0x1f);
}

static const guint32 *row_of(cairo_surface_t *image, int y)
{
    size_t stride = (size_t)cairo_image_surface_get_stride(image);
    return (gconstpointer)(cairo_image_surface_get_data(image) + y * stride);
}

static void count_colours(cairo_surface_t *image, Bin *bins)
{
    int width = cairo_image_surface_get_width(image);
    int height = cairo_image_surface_get_height(image);
    for (int y = 0; y < height; y++) {
        const guint32 *row = row_of(image, y);
        for (int x = 0; x < width; x++) {
            guint32 colour = row[x] & 0xffffff;
            Bin *bin = &bins[bin_of(colour)];
            bin->count++;
            bin->colour = bin->votes == 0 ? colour : bin->colour;
            bin->votes = bin->colour == colour ? bin->votes + 1 : bin->votes - 1;
        }
    }
}

static int compare_counts(const void *a, const void *b)
{
    const Bin *left = a;
    const Bin *right = b;
    if (left->count != right->count)
        return left->count > right->count ? -1 : 1;
    return (left->colour > right->colour) - (left->colour < right->colour);
}

static GifColorType to_gif_colour(guint32 colour)
{
    return (GifColorType){colour >> 16 & 0xff, colour >> 8 & 0xff, colour & 0xff};
}

static GifByteType nearest(const GifColorType *palette, GifColorType colour)
{
    int best = 0;
    int least = G_MAXINT;
    for (int i = 0; i < N_COLOURS; i++) {
        int red = palette[i].Red - colour.Red;
        int green = palette[i].Green - colour.Green;
        int blue = palette[i].Blue - colour.Blue;
        int distance = 3 * red * red + 4 * green * green + 2 * blue * blue;
        if (distance < least) {
            least = distance;
            best = i;
        }
    }
    return (GifByteType)best;
}

/* A figure has a few flat colours and the blends at their edges, so the most frequent colours serve
 * well. giflib's own quantizer would round white to grey. */
static void choose_palette(cairo_surface_t *image, GifColorType *palette, GifByteType *index_of_bin)
{
    g_autofree Bin *bins = g_new0(Bin, N_BINS);
    count_colours(image, bins);
    size_t used = 0;
    for (size_t i = 0; i < N_BINS; i++) {
        if (bins[i].count > 0)
            bins[used++] = bins[i];
    }
    qsort(bins, used, sizeof *bins, compare_counts);
    for (size_t i = 0; i < N_COLOURS; i++)
        palette[i] = to_gif_colour(bins[i < used ? i : 0].colour);
    for (size_t i = 0; i < used; i++)
        index_of_bin[bin_of(bins[i].colour)] = nearest(palette, to_gif_colour(bins[i].colour));
}

static int append(GifFileType *encoder, const GifByteType *data, int length)
{
    g_string_append_len(encoder->UserData, (const char *)data, length);
    return length;
}

static gboolean fail(int code, GError **error)
{
    const char *cause = GifErrorString(code);
    g_set_error(error, BREIT_OUTPUT_ERROR, BREIT_OUTPUT_ERROR_FAILED,
                _("The GIF could not be encoded: %s."), cause != NULL ? cause : "?");
    return FALSE;
}

static gboolean write_header(GifFileType *encoder, int width, int height)
{
    static const GifByteType loop_forever[] = {1, 0, 0};
    EGifSetGifVersion(encoder, true);
    return EGifPutScreenDesc(encoder, width, height, 8, 0, NULL) == GIF_OK &&
           EGifPutExtensionLeader(encoder, APPLICATION_EXT_FUNC_CODE) == GIF_OK &&
           EGifPutExtensionBlock(encoder, 11, "NETSCAPE2.0") == GIF_OK &&
           EGifPutExtensionBlock(encoder, sizeof loop_forever, loop_forever) == GIF_OK &&
           EGifPutExtensionTrailer(encoder) == GIF_OK;
}

static gboolean write_frame(GifFileType *encoder, cairo_surface_t *image, double seconds)
{
    int width = cairo_image_surface_get_width(image);
    int height = cairo_image_surface_get_height(image);
    GifColorType palette[N_COLOURS];
    g_autofree GifByteType *index_of_bin = g_new0(GifByteType, N_BINS);
    choose_palette(image, palette, index_of_bin);

    /* Browsers slow down any delay under two hundredths of a second. */
    GraphicsControlBlock control = {
        .DisposalMode = DISPOSE_DO_NOT,
        .DelayTime = (int)CLAMP(round(100 * seconds), 2, G_MAXUINT16),
        .TransparentColor = NO_TRANSPARENT_COLOR,
    };
    GifByteType extension[4];
    EGifGCBToExtension(&control, extension);
    ColorMapObject colours = {.ColorCount = N_COLOURS, .BitsPerPixel = 8, .Colors = palette};
    gboolean written =
        EGifPutExtension(encoder, GRAPHICS_EXT_FUNC_CODE, sizeof extension, extension) == GIF_OK &&
        EGifPutImageDesc(encoder, 0, 0, width, height, false, &colours) == GIF_OK;

    g_autofree GifPixelType *line = g_new(GifPixelType, width);
    for (int y = 0; y < height && written; y++) {
        const guint32 *row = row_of(image, y);
        for (int x = 0; x < width; x++)
            line[x] = index_of_bin[bin_of(row[x])];
        written = EGifPutLine(encoder, line, width) == GIF_OK;
    }
    return written;
}

static gpointer open_file(const BreitOutput *output G_GNUC_UNUSED)
{
    File *file = g_new0(File, 1);
    file->bytes = g_string_new(NULL);
    return file;
}

static gboolean add_frame(gpointer data, const BreitOutput *output, const BreitSheet *sheet,
                          GError **error)
{
    File *file = data;
    if (file->encoder == NULL) {
        int code = 0;
        int width = 0;
        int height = 0;
        breit_output_get_pixels(output, &width, &height);
        file->encoder = EGifOpen(file->bytes, append, &code);
        if (file->encoder == NULL || !write_header(file->encoder, width, height))
            return fail(file->encoder != NULL ? file->encoder->Error : code, error);
    }

    /* A GIF's pixel is opaque or absent, which would fray all edges. */
    BreitOutput opaque = *output;
    if (opaque.style.theme == BREIT_THEME_TRANSPARENT)
        opaque.style.theme = BREIT_THEME_LIGHT;
    cairo_surface_t *image = breit_output_rasterize(&opaque, sheet, error);
    if (image == NULL)
        return FALSE;
    gboolean written =
        write_frame(file->encoder, image, output->frame_seconds > 0 ? output->frame_seconds : 0.08);
    cairo_surface_destroy(image);
    return written || fail(file->encoder->Error, error);
}

static GBytes *finish_file(gpointer data, const BreitOutput *output G_GNUC_UNUSED, GError **error)
{
    File *file = data;
    int code = 0;
    if (EGifCloseFile(g_steal_pointer(&file->encoder), &code) != GIF_OK) {
        fail(code, error);
        return NULL;
    }
    return g_bytes_new(file->bytes->str, file->bytes->len);
}

static void free_file(gpointer data)
{
    File *file = data;
    if (file->encoder != NULL)
        EGifCloseFile(file->encoder, NULL);
    g_string_free(file->bytes, TRUE);
    g_free(file);
}

static gboolean recognize(BreitSlice file)
{
    return breit_slice_starts_with(file, "GIF87a") || breit_slice_starts_with(file, "GIF89a");
}

const BreitFormat breit_gif_format = {
    .extension = "gif",
    .use = N_("An animation of a sweep"),
    .medium = BREIT_MEDIUM_PIXELS,
    .animated = TRUE,
    .pages = &(const BreitPageWriter){open_file, add_frame, finish_file, free_file},
    .recognize = recognize,
};
