/* Searching the bytes of a file for its payload, without ever reading past their end. */
#pragma once

#include <glib.h>

#define BREIT_PAYLOAD_MAX_BYTES ((gsize)1024 * 1024)

typedef enum {
    BREIT_PAYLOAD_FOUND,
    BREIT_PAYLOAD_MISSING,
    BREIT_PAYLOAD_DAMAGED,
    BREIT_PAYLOAD_LOCKED,
} BreitPayloadOutcome;

typedef struct {
    const char *data;
    size_t size;
} BreitSlice;

BreitSlice breit_slice_of(GBytes *bytes);
BreitSlice breit_slice_head(BreitSlice slice, size_t size);
BreitSlice breit_slice_tail(BreitSlice slice, size_t from);
gboolean breit_slice_starts_with(BreitSlice slice, const char *prefix);
/* The CRC-32 of zlib and PNG. */
guint32 breit_slice_checksum(BreitSlice slice);

/* These move to just after what they find: at the start, or anywhere. */
gboolean breit_slice_skip_prefix(BreitSlice *slice, const char *prefix, size_t length);
gboolean breit_slice_skip_bytes(BreitSlice *slice, const char *text, size_t length);
gboolean breit_slice_skip_past(BreitSlice *slice, const char *text);

/* A copy, if it is UTF-8 within the limit. PNG optimizers and PDF tools deflate what they find. */
BreitPayloadOutcome breit_slice_take_text(BreitSlice slice, gboolean deflated, char **text);
