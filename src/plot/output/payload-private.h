/* The names under which the files carry their payload. Figures of all ages depend on them. */
#pragma once

/* The keyword of an iTXt chunk. */
#define BREIT_PAYLOAD_PNG_KEYWORD "breit-scene"
/* An element in <metadata>, which holds Base64. */
#define BREIT_PAYLOAD_SVG_ELEMENT "breit:scene"
/* A key in the dictionary of an embedded file, whose value is 31 bits of the text's CRC-32. */
#define BREIT_PAYLOAD_PDF_KEY "/BreitScene"
