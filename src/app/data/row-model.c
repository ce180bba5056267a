#include "app/data/row-model.h"

G_DECLARE_FINAL_TYPE(BreitRowModel, breit_row_model, BREIT, ROW_MODEL, GObject)

struct _BreitRowModel {
    GObject parent;
    guint count;
};

static GType get_item_type(G_GNUC_UNUSED GListModel *model)
{
    return G_TYPE_OBJECT;
}

static guint get_n_items(GListModel *model)
{
    return BREIT_ROW_MODEL(model)->count;
}

static gpointer get_item(GListModel *model, guint position)
{
    return position < get_n_items(model) ? g_object_new(G_TYPE_OBJECT, NULL) : NULL;
}

static void list_model_init(GListModelInterface *interface)
{
    interface->get_item_type = get_item_type;
    interface->get_n_items = get_n_items;
    interface->get_item = get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE(BreitRowModel, breit_row_model, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, list_model_init))

static void breit_row_model_class_init(G_GNUC_UNUSED BreitRowModelClass *class)
{
}

static void breit_row_model_init(G_GNUC_UNUSED BreitRowModel *self)
{
}

GListModel *breit_row_model_new(guint count)
{
    BreitRowModel *model = g_object_new(breit_row_model_get_type(), NULL);
    model->count = count;
    return G_LIST_MODEL(model);
}
