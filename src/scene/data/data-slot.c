#include "scene/data/data-slot.h"

struct BreitDataSlot {
    GMutex reading;
    BreitMeasured *measured; /* set once */
};

BreitDataSlot *breit_data_slot_new(void)
{
    BreitDataSlot *slot = g_atomic_rc_box_new0(BreitDataSlot);
    g_mutex_init(&slot->reading);
    return slot;
}

BreitDataSlot *breit_data_slot_ref(BreitDataSlot *slot)
{
    return g_atomic_rc_box_acquire(slot);
}

static void clear_slot(gpointer data)
{
    BreitDataSlot *slot = data;
    g_clear_pointer(&slot->measured, breit_measured_unref);
    g_mutex_clear(&slot->reading);
}

void breit_data_slot_unref(BreitDataSlot *slot)
{
    g_atomic_rc_box_release_full(slot, clear_slot);
}

const BreitMeasured *breit_data_slot_peek(BreitDataSlot *slot)
{
    return g_atomic_pointer_get(&slot->measured);
}

const BreitMeasured *breit_data_slot_fill(BreitDataSlot *slot, const char *path,
                                          const BreitMeasuredKeys *keys, GError **error)
{
    if (breit_data_slot_peek(slot) == NULL) {
        g_mutex_lock(&slot->reading);
        if (breit_data_slot_peek(slot) == NULL)
            g_atomic_pointer_set(&slot->measured, breit_measured_load(path, keys, NULL, error));
        const BreitMeasured *measured = breit_data_slot_peek(slot);
        g_mutex_unlock(&slot->reading);
        return measured;
    }
    return breit_data_slot_peek(slot);
}
