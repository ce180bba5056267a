/* Private to src/scene: the place for what is read from one data file. A scene's copies share it,
 * which keeps the table alive for as long as any of them lends it out. */
#pragma once

#include "scene/data/measured.h"

typedef struct BreitDataSlot BreitDataSlot;

BreitDataSlot *breit_data_slot_new(void);
BreitDataSlot *breit_data_slot_ref(BreitDataSlot *slot);
void breit_data_slot_unref(BreitDataSlot *slot);

/* Reads the file unless the slot is filled. The result is owned by the slot. Safe on any thread. */
const BreitMeasured *breit_data_slot_fill(BreitDataSlot *slot, const char *path,
                                          const BreitMeasuredKeys *keys, GError **error);

/* NULL while nothing has been read. */
const BreitMeasured *breit_data_slot_peek(BreitDataSlot *slot);
