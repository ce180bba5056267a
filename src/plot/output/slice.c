#include "plot/output/slice.h"

#include <string.h>
#include <zlib.h>

BreitSlice breit_slice_of(GBytes *bytes)
{
    BreitSlice slice;
    slice.data = g_bytes_get_data(bytes, &slice.size);
    return slice.size > 0 ? slice : (BreitSlice){"", 0};
}

BreitSlice breit_slice_head(BreitSlice slice, size_t size)
{
    return (BreitSlice){slice.data, MIN(slice.size, size)};
}

BreitSlice breit_slice_tail(BreitSlice slice, size_t from)
{
    from = MIN(from, slice.size);
    return (BreitSlice){slice.data + from, slice.size - from};
}

gboolean breit_slice_skip_prefix(BreitSlice *slice, const char *prefix, size_t length)
{
    if (slice->size < length || memcmp(slice->data, prefix, length) != 0)
        return FALSE;
    *slice = breit_slice_tail(*slice, length);
    return TRUE;
}

gboolean breit_slice_starts_with(BreitSlice slice, const char *prefix)
{
    return breit_slice_skip_prefix(&slice, prefix, strlen(prefix));
}

gboolean breit_slice_skip_bytes(BreitSlice *slice, const char *text, size_t length)
{
    const char *found = memmem(slice->data, slice->size, text, length);
    if (found != NULL)
        *slice = breit_slice_tail(*slice, (size_t)(found - slice->data) + length);
    return found != NULL;
}

gboolean breit_slice_skip_past(BreitSlice *slice, const char *text)
{
    return breit_slice_skip_bytes(slice, text, strlen(text));
}

guint32 breit_slice_checksum(BreitSlice slice)
{
    return (guint32)crc32_z(0, (const Bytef *)slice.data, slice.size);
}

BreitPayloadOutcome breit_slice_take_text(BreitSlice slice, gboolean deflated, char **text)
{
    g_autofree char *inflated = NULL;
    if (deflated) {
        uLongf size = BREIT_PAYLOAD_MAX_BYTES;
        inflated = g_malloc(size);
        if (uncompress((Bytef *)inflated, &size, (const Bytef *)slice.data, slice.size) != Z_OK)
            return BREIT_PAYLOAD_DAMAGED;
        slice = (BreitSlice){inflated, size};
    }
    if (slice.size > BREIT_PAYLOAD_MAX_BYTES || !g_utf8_validate_len(slice.data, slice.size, NULL))
        return BREIT_PAYLOAD_DAMAGED;
    *text = g_strndup(slice.data, slice.size);
    return BREIT_PAYLOAD_FOUND;
}
