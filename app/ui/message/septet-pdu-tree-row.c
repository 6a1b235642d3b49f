/* SPDX-License-Identifier: MIT */

/* One field in the tree of a PDU. */

#include "ui/message/septet-pdu-tree-row.h"
#include "ui/widgets/septet-canvas.h"
#include "ui/widgets/septet-widgets.h"

#define INDENT 14

struct _SeptetPduTreeRow
{
  GtkListBoxRow parent_instance;

  GtkImage *arrow;
  GtkWidget *swatch;
  GtkLabel *name_label;
  GtkLabel *value_label;
  GtkImage *sign;

  const char *tint;
};

G_DEFINE_FINAL_TYPE (SeptetPduTreeRow, septet_pdu_tree_row, GTK_TYPE_LIST_BOX_ROW)

static void
on_arrow_pressed (SeptetPduTreeRow *self)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "tree.toggle", "i",
                              gtk_list_box_row_get_index (GTK_LIST_BOX_ROW (self)));
}

/* Setting a tooltip's text would ask the display where the pointer is, for each row at each key. */
static gboolean
on_query_tooltip (GtkLabel *label, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  gtk_tooltip_set_text (tooltip, gtk_label_get_label (label));
  return gtk_label_get_label (label)[0] != '\0';
}

static void
draw_swatch (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  SeptetPduTreeRow *self = data;

  septet_widget_set_source (GTK_WIDGET (area), cr, self->tint, self->tint != NULL ? 0.7 : 0);
  cairo_paint (cr);
}

static void
septet_pdu_tree_row_class_init (SeptetPduTreeRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               SEPTET_RESOURCE ("message/septet-pdu-tree-row.ui"));
  gtk_widget_class_bind_template_child (widget_class, SeptetPduTreeRow, arrow);
  gtk_widget_class_bind_template_child (widget_class, SeptetPduTreeRow, swatch);
  gtk_widget_class_bind_template_child (widget_class, SeptetPduTreeRow, name_label);
  gtk_widget_class_bind_template_child (widget_class, SeptetPduTreeRow, value_label);
  gtk_widget_class_bind_template_child (widget_class, SeptetPduTreeRow, sign);
  gtk_widget_class_bind_template_callback (widget_class, on_arrow_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_query_tooltip);
}

static void
septet_pdu_tree_row_init (SeptetPduTreeRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->swatch), draw_swatch, self, NULL);
}

void
septet_pdu_tree_row_show (SeptetPduTreeRow *self,
                          const SeptetField *field,
                          const char *tint,
                          gboolean has_children,
                          gboolean expanded,
                          SeptetSeverity severity)
{
  const char *icon = !has_children ? NULL : expanded ? "pan-down-symbolic" : "pan-end-symbolic";
  g_autofree char *spoken = NULL;

  if (g_strcmp0 (icon, gtk_image_get_icon_name (self->arrow)) != 0)
    gtk_image_set_from_icon_name (self->arrow, icon);
  if (self->tint != tint)
    gtk_widget_queue_draw (self->swatch);
  self->tint = tint;

  gtk_widget_set_margin_start (GTK_WIDGET (self->arrow), (int) field->depth * INDENT);
  gtk_label_set_label (self->name_label, field->label);
  septet_label_set_foreign (self->value_label, field->value, -1);
  /* A phone number has no letter to give it a direction. */
  if (field->value[0] == '+' && gtk_widget_get_direction (GTK_WIDGET (self)) == GTK_TEXT_DIR_RTL)
    {
      g_autofree char *marked = g_strconcat ("\u200E", field->value, NULL);

      septet_label_set_foreign (self->value_label, marked, -1);
    }
  septet_image_set_severity (self->sign, severity);

  spoken = g_strconcat (field->label, ": ", gtk_label_get_label (self->value_label), NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL, spoken, -1);
  gtk_accessible_update_state (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_STATE_EXPANDED,
                               has_children ? expanded : GTK_ACCESSIBLE_VALUE_UNDEFINED, -1);
}
