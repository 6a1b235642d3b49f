/* SPDX-License-Identifier: MIT */

/* The views of a message's PDUs, a part at a time. */

#include "ui/message/septet-pdu-pane.h"
#include "report/septet-descriptions.h"
#include "report/septet-escape.h"
#include "ui/message/septet-bit-view.h"
#include "ui/message/septet-hex-view.h"
#include "ui/message/septet-layer-bar.h"
#include "ui/message/septet-pdu-tree.h"
#include "ui/widgets/septet-widgets.h"

#include <glib/gi18n.h>

typedef enum
{
  VIEW_FIELDS,
  VIEW_HEX,
  VIEW_SEPTETS,
  VIEW_SOURCE,
  N_VIEWS,
} View;

static const struct
{
  const char *name;
  const char *title;
} views[N_VIEWS] = {
  { "fields", N_ ("Fields") },
  { "hex", N_ ("Hex") },
  { "septets", N_ ("Septets") },
  { "source", N_ ("Source") },
};

struct _SeptetPduPane
{
  AdwBin parent_instance;

  GtkStack *stack;
  GtkLabel *placeholder;
  GtkWidget *previous_button;
  GtkWidget *next_button;
  GtkLabel *part_label;
  GtkLabel *length_label;
  GtkBox *view_buttons;
  GtkMenuButton *view_menu_button;
  GtkStack *body;
  SeptetLayerBar *layer_bar;
  AdwLeaflet *leaflet;
  GtkStack *views;
  AdwBin *source_bin;
  SeptetHexView *hex_view;
  SeptetBitView *bit_view;
  SeptetPduTree *field_tree;

  SeptetSelection *selection;
  View wanted;
  View shown; /* differs while the wanted one is not on offer */
  GtkWidget *buttons[N_VIEWS];
  guint fold_idle;
  guint offered; /* a bit for each view */
};

enum
{
  PROP_VIEW = 1,
  N_PROPS,
};

static GParamSpec *properties[N_PROPS];

G_DEFINE_FINAL_TYPE (SeptetPduPane, septet_pdu_pane, ADW_TYPE_BIN)

static void
offer_views (SeptetPduPane *self, guint offered)
{
  g_autoptr (GMenu) menu = NULL;

  if (offered == self->offered)
    return;

  menu = g_menu_new ();
  for (View view = 0; view < N_VIEWS; view++)
    {
      g_autofree char *action = g_strconcat ("pdu.view::", views[view].name, NULL);
      gboolean is_offered = (offered >> view & 1) != 0;

      gtk_widget_set_visible (self->buttons[view], is_offered);
      if (is_offered)
        g_menu_append (menu, _ (views[view].title), action);
    }
  gtk_menu_button_set_menu_model (self->view_menu_button, G_MENU_MODEL (menu));
  self->offered = offered;
}

static void
update_views (SeptetPduPane *self)
{
  SeptetMessage *message =
      self->selection != NULL ? septet_selection_get_message (self->selection) : NULL;
  gboolean has_pdu = message == NULL || septet_message_has_pdu (message);
  View before = self->shown;
  guint offered = adw_bin_get_child (self->source_bin) != NULL ? 1 << VIEW_SOURCE : 0;

  if (has_pdu)
    offered |= 1 << VIEW_HEX | 1 << VIEW_SEPTETS |
               (adw_leaflet_get_folded (self->leaflet) ? 1 << VIEW_FIELDS : 0);
  offer_views (self, offered);
  gtk_stack_set_visible_child_name (self->stack,
                                    message != NULL && offered != 0 ? "pdus" : "placeholder");

  self->shown = offered >> self->wanted & 1 ? self->wanted : has_pdu ? VIEW_HEX : VIEW_SOURCE;
  if (g_strcmp0 (gtk_menu_button_get_label (self->view_menu_button),
                 _ (views[self->shown].title)) != 0)
    gtk_menu_button_set_label (self->view_menu_button, _ (views[self->shown].title));
  gtk_stack_set_visible_child_name (self->body, self->shown == VIEW_SOURCE ? "source" : "layers");
  adw_leaflet_set_visible_child_name (self->leaflet,
                                      self->shown == VIEW_FIELDS ? "fields" : "views");
  if (self->shown == VIEW_HEX || self->shown == VIEW_SEPTETS)
    gtk_stack_set_visible_child_name (self->views, views[self->shown].name);
  if (self->shown != before)
    g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_VIEW]);
}

static gboolean
after_fold (gpointer self)
{
  SEPTET_PDU_PANE (self)->fold_idle = 0;
  update_views (self);
  return G_SOURCE_REMOVE;
}

/* It folds while it is being placed, which is no time for a button to come or go. */
static void
on_folded (SeptetPduPane *self)
{
  if (self->fold_idle == 0)
    self->fold_idle = g_idle_add_full (G_PRIORITY_HIGH, after_fold, self, NULL);
}

static char *
describe_length (SeptetMessage *message, const SeptetPart *part)
{
  guint length = part->length - part->smsc_length;
  g_autofree char *size = g_str_equal (septet_message_get_kind (message), "submit") &&
                                  g_strcmp0 (septet_message_get_carrier (message, 0), "smpp") != 0
                              ? g_strdup_printf ("AT+CMGS=%u", length)
                              : septet_describe_units (length, 8);
  gint64 time;

  if (part->line == 0)
    return g_steal_pointer (&size);

  /* Translators: the size of a PDU, and where it is in a capture or a log. */
  return g_strdup_printf (septet_message_get_captured (message, &time) ? _ ("%s · packet %u")
                                                                       : _ ("%s · line %u"),
                          size, part->line);
}

static void
on_part_changed (SeptetPduPane *self)
{
  SeptetMessage *message = septet_selection_get_message (self->selection);
  const SeptetPart *part = septet_selection_get_part (self->selection);
  guint index = septet_selection_get_bits (self->selection).part;
  g_autofree char *place = NULL;
  g_autofree char *length = NULL;

  update_views (self);
  if (message == NULL)
    return;

  place = g_strdup_printf (_ ("Segment %u of %u"), part->index, septet_message_get_total (message));
  length = describe_length (message, part);
  gtk_label_set_label (self->part_label,
                       septet_message_has_pdu (message) ? place : _ ("Text mode"));
  gtk_label_set_label (self->length_label,
                       septet_message_has_pdu (message) ? length : _ ("There is no PDU to show"));
  gtk_widget_set_visible (self->previous_button, septet_message_get_n_parts (message) > 1);
  gtk_widget_set_visible (self->next_button, septet_message_get_n_parts (message) > 1);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "pdu.copy-part",
                                 septet_message_has_pdu (message));
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "pdu.previous", index > 0);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "pdu.next",
                                 index + 1 < septet_message_get_n_parts (message));
}

static void
on_turn (GtkWidget *widget, const char *action, GVariant *unused)
{
  SeptetPduPane *self = SEPTET_PDU_PANE (widget);
  guint part = septet_selection_get_bits (self->selection).part;

  septet_selection_pick_bits (
      self->selection, (SeptetSpan){ g_str_equal (action, "pdu.next") ? part + 1 : part - 1 });
}

static void
on_copy_part (GtkWidget *widget, const char *action, GVariant *unused)
{
  const SeptetPart *part = septet_selection_get_part (SEPTET_PDU_PANE (widget)->selection);
  g_autoptr (GString) hex = g_string_new (NULL);

  if (part == NULL)
    return;

  septet_append_hex (hex, part->octets, part->length);
  septet_widget_copy (widget, hex->str);
}

static void
septet_pdu_pane_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_VIEW)
    g_value_set_string (value, views[SEPTET_PDU_PANE (object)->shown].name);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
septet_pdu_pane_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  SeptetPduPane *self = SEPTET_PDU_PANE (object);

  if (id != PROP_VIEW)
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);

  for (View view = 0; view < N_VIEWS; view++)
    if (g_strcmp0 (views[view].name, g_value_get_string (value)) == 0)
      self->wanted = view;
  update_views (self);
}

static void
septet_pdu_pane_dispose (GObject *object)
{
  g_clear_handle_id (&SEPTET_PDU_PANE (object)->fold_idle, g_source_remove);
  g_clear_object (&SEPTET_PDU_PANE (object)->selection);

  G_OBJECT_CLASS (septet_pdu_pane_parent_class)->dispose (object);
}

static void
septet_pdu_pane_class_init (SeptetPduPaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = septet_pdu_pane_dispose;
  G_OBJECT_CLASS (klass)->get_property = septet_pdu_pane_get_property;
  G_OBJECT_CLASS (klass)->set_property = septet_pdu_pane_set_property;
  properties[PROP_VIEW] =
      g_param_spec_string ("view", NULL, NULL, "hex", G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS);
  g_object_class_install_properties (G_OBJECT_CLASS (klass), N_PROPS, properties);

  g_type_ensure (SEPTET_TYPE_LAYER_BAR);
  g_type_ensure (SEPTET_TYPE_BIT_VIEW);
  g_type_ensure (SEPTET_TYPE_PDU_TREE);
  g_type_ensure (SEPTET_TYPE_HEX_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               SEPTET_RESOURCE ("message/septet-pdu-pane.ui"));
  gtk_widget_class_bind_template_child (widget_class, SeptetPduPane, stack);
  gtk_widget_class_bind_template_child (widget_class, SeptetPduPane, placeholder);
  gtk_widget_class_bind_template_child (widget_class, SeptetPduPane, part_label);
  gtk_widget_class_bind_template_child (widget_class, SeptetPduPane, length_label);
  gtk_widget_class_bind_template_child (widget_class, SeptetPduPane, hex_view);
  gtk_widget_class_bind_template_child (widget_class, SeptetPduPane, bit_view);
  gtk_widget_class_bind_template_child (widget_class, SeptetPduPane, field_tree);
  gtk_widget_class_bind_template_child (widget_class, SeptetPduPane, previous_button);
  gtk_widget_class_bind_template_child (widget_class, SeptetPduPane, next_button);
  gtk_widget_class_bind_template_child (widget_class, SeptetPduPane, view_buttons);
  gtk_widget_class_bind_template_child (widget_class, SeptetPduPane, view_menu_button);
  gtk_widget_class_bind_template_child (widget_class, SeptetPduPane, body);
  gtk_widget_class_bind_template_child (widget_class, SeptetPduPane, layer_bar);
  gtk_widget_class_bind_template_child (widget_class, SeptetPduPane, leaflet);
  gtk_widget_class_bind_template_child (widget_class, SeptetPduPane, views);
  gtk_widget_class_bind_template_child (widget_class, SeptetPduPane, source_bin);
  gtk_widget_class_bind_template_callback (widget_class, on_folded);

  gtk_widget_class_install_property_action (widget_class, "pdu.view", "view");
  gtk_widget_class_install_action (widget_class, "pdu.previous", NULL, on_turn);
  gtk_widget_class_install_action (widget_class, "pdu.next", NULL, on_turn);
  gtk_widget_class_install_action (widget_class, "pdu.copy-part", NULL, on_copy_part);
}

static void
septet_pdu_pane_init (SeptetPduPane *self)
{
  self->wanted = self->shown = VIEW_HEX;
  gtk_widget_init_template (GTK_WIDGET (self));

  for (View view = 0; view < N_VIEWS; view++)
    {
      self->buttons[view] =
          g_object_new (GTK_TYPE_TOGGLE_BUTTON, "label", _ (views[view].title), "action-target",
                        g_variant_new_string (views[view].name), "action-name", "pdu.view", NULL);
      gtk_box_append (self->view_buttons, self->buttons[view]);
    }
}

void
septet_pdu_pane_set_selection (SeptetPduPane *self, SeptetSelection *selection)
{
  g_set_object (&self->selection, selection);
  septet_layer_bar_set_selection (self->layer_bar, selection);
  septet_hex_view_set_selection (self->hex_view, selection);
  septet_bit_view_set_selection (self->bit_view, selection);
  septet_pdu_tree_set_selection (self->field_tree, selection);
  g_signal_connect_object (selection, "notify::part", G_CALLBACK (on_part_changed), self,
                           G_CONNECT_SWAPPED);
}

void
septet_pdu_pane_set_placeholder (SeptetPduPane *self, const char *text)
{
  gtk_label_set_label (self->placeholder, text);
}

void
septet_pdu_pane_set_source_view (SeptetPduPane *self, GtkWidget *widget)
{
  adw_bin_set_child (self->source_bin, widget);
  update_views (self);
}
