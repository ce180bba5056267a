/* The table of file formats. */
#pragma once

#include "plot/output/format.h"

const BreitFormat *breit_format_get(BreitOutputFormat format);
/* By a file's content; NULL if it is no picture. */
const BreitFormat *breit_format_recognize(BreitSlice file);

/* "pdf", "svg", … */
const char *breit_output_format_extension(BreitOutputFormat format);
/* By the file name's ending, in any letter case. The error lists the endings there are. */
gboolean breit_output_format_from_path(const char *path, BreitOutputFormat *format, GError **error);
