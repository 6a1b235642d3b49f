/* SPDX-License-Identifier: MIT */

/* The octets of a layer, tinted by field. */

#include "ui/message/septet-hex-view.h"
#include "report/septet-escape.h"
#include "ui/message/septet-context-menu.h"
#include "ui/widgets/septet-widgets.h"

#include <glib/gi18n.h>

#define MARGIN 8
#define GROUP 4
#define MAX_SPOKEN_OCTETS 256

struct _SeptetHexView
{
  SeptetCanvas parent_instance;

  SeptetSelection *selection;
  guint columns;
  guint anchor; /* the octet where a drag began */
  int cell_width;
  int cell_height;
  PangoLayout *digits[256]; /* of each value, once it has been drawn */
};

G_DEFINE_FINAL_TYPE (SeptetHexView, septet_hex_view, SEPTET_TYPE_CANVAS)

const char *
septet_find_field_tint (SeptetSelection *selection, guint index)
{
  static const struct
  {
    const char *tint;
    const char *ids[10];
  } tints[] = {
    { "light_5", { "smsc", "padding", "stray-octets", "unread-octets", "filler" } },
    { "purple_2", { "first-octet", "serial-number", "tp-st" } },
    { "green_3", { "tp-oa", "tp-da", "tp-ra", "message-id" } },
    { "yellow_4", { "tp-pid", "tp-scts", "tp-vp", "page-parameter", "tp-fcs" } },
    { "red_1", { "tp-dcs", "cbs-dcs", "tp-ct", "tp-dt" } },
    { "brown_2", { "tp-mr", "tp-udl", "tp-cdl", "tp-mn", "tp-pi", "tp-pi-extension" } },
    { "orange_3", { "udh", "language-tag" } },
    { "blue_1", { "text", "data" } },
  };
  guint length;
  const SeptetField *fields = septet_selection_get_fields (selection, &length);

  for (guint i = 0; i < G_N_ELEMENTS (tints); i++)
    if (g_strv_contains (tints[i].ids, fields[index].id))
      return tints[i].tint;

  /* The fields of other layers take the colours in turn, where they have whole octets alone. */
  if (septet_selection_is_in_pdu (selection) || fields[index].span.n_bits % 8 != 0 ||
      (index + 1 < length && fields[index + 1].depth > fields[index].depth &&
       fields[index + 1].span.n_bits % 8 == 0))
    return NULL;
  return tints[1 + index % (G_N_ELEMENTS (tints) - 1)].tint;
}

char *
septet_format_picked_octets (SeptetSelection *selection, const char *separator)
{
  SeptetSpan bits = septet_selection_get_layer_bits (selection);
  GString *hex = g_string_new (NULL);
  guint end;
  const guint8 *octets = septet_selection_get_octets (selection, &end);

  end = bits.n_bits > 0 ? MIN ((bits.bit + bits.n_bits + 7) / 8, end) : end;
  for (guint i = bits.n_bits > 0 ? bits.bit / 8 : 0; i < end; i++)
    septet_append_hex (g_string_append (hex, hex->len > 0 ? separator : ""), &octets[i], 1);
  return g_string_free (hex, FALSE);
}

static guint
get_length (SeptetHexView *self)
{
  guint length = 0;

  if (self->selection != NULL)
    septet_selection_get_octets (self->selection, &length);
  return length;
}

/* Carriers and content often hold ASCII, which is shown beside their octets. */
static int
get_char_width (SeptetHexView *self)
{
  return get_length (self) > 0 && !septet_selection_is_in_pdu (self->selection)
             ? (self->cell_width + 2) / 3
             : 0;
}

static int
get_gutter (SeptetHexView *self)
{
  return MARGIN + 2 * self->cell_width;
}

graphene_rect_t
septet_hex_view_get_octet_box (SeptetHexView *self, guint octet)
{
  int column = (int) (octet % self->columns);
  int row = (int) (octet / self->columns);

  return GRAPHENE_RECT_INIT (get_gutter (self) + column * self->cell_width,
                             MARGIN + row * self->cell_height, self->cell_width, self->cell_height);
}

static void
septet_hex_view_arrange (SeptetCanvas *canvas,
                         int width,
                         double *content_width,
                         double *content_height)
{
  SeptetHexView *self = SEPTET_HEX_VIEW (canvas);
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (GTK_WIDGET (self), "000");
  guint rows;

  pango_layout_get_pixel_size (layout, &self->cell_width, &self->cell_height);
  self->cell_height += 4;
  width -= get_gutter (self) + MARGIN + get_char_width (self);
  self->columns =
      (guint) MAX (width / (self->cell_width + get_char_width (self)) / GROUP, 1) * GROUP;
  rows = (get_length (self) + self->columns - 1) / self->columns;

  *content_width = get_gutter (self) + get_char_width (self) +
                   (int) self->columns * (self->cell_width + get_char_width (self));
  *content_height = 2 * MARGIN + (int) rows * self->cell_height;
}

/* Adds a box for each row of the octets that hold @bits, of those from @first up to @end. */
static void
add_boxes (SeptetHexView *self, cairo_t *cr, SeptetSpan bits, guint first, guint end)
{
  guint octet = MAX (bits.bit / 8, first);

  end = bits.n_bits > 0 ? MIN ((bits.bit + bits.n_bits + 7) / 8, end) : 0;
  while (octet < end)
    {
      guint row_end = MIN ((octet / self->columns + 1) * self->columns, end);
      graphene_rect_t box = septet_hex_view_get_octet_box (self, octet);

      /* The gap between two fields shows their edge without colour. */
      cairo_rectangle (cr, box.origin.x + 1.5, box.origin.y + 1.5,
                       (double) (row_end - octet) * self->cell_width - 3, self->cell_height - 3);
      octet = row_end;
    }
}

static void
draw_fields (SeptetHexView *self, cairo_t *cr, guint first, guint end)
{
  static const double dashes[] = { 3, 2 };
  guint length;
  const SeptetField *fields = septet_selection_get_fields (self->selection, &length);

  for (const SeptetField *field = fields; field < fields + length; field++)
    {
      const char *tint = septet_find_field_tint (self->selection, (guint) (field - fields));

      /* Filler that shares its octet with the text does not tint it again. */
      if (tint != NULL && (field->span.bit % 8 == 0 || g_str_equal (field->id, "text")))
        {
          add_boxes (self, cr, field->span, first, end);
          septet_widget_set_source (GTK_WIDGET (self), cr, tint, 0.35);
          cairo_fill (cr);
        }
    }

  cairo_save (cr);
  cairo_set_dash (cr, dashes, G_N_ELEMENTS (dashes), 0);
  cairo_set_line_width (cr, 1);
  for (const SeptetField *field = fields; field < fields + length; field++)
    if (field->severity != SEPTET_SEVERITY_NONE)
      {
        add_boxes (self, cr, field->span, first, end);
        septet_widget_set_source (
            GTK_WIDGET (self), cr,
            field->severity == SEPTET_SEVERITY_ERROR ? "error_color" : "warning_color", 1);
        cairo_stroke (cr);
      }
  cairo_restore (cr);
}

static PangoLayout *
get_digits (SeptetHexView *self, guint8 value)
{
  if (self->digits[value] == NULL)
    self->digits[value] = gtk_widget_create_pango_layout (GTK_WIDGET (self), NULL);
  return self->digits[value];
}

static void
draw_row (SeptetHexView *self, cairo_t *cr, PangoLayout *layout, guint first, guint end)
{
  guint length;
  const guint8 *octets = septet_selection_get_octets (self->selection, &length);
  int char_width = get_char_width (self);
  int chars_x = get_gutter (self) + (int) self->columns * self->cell_width + char_width;
  graphene_rect_t box = septet_hex_view_get_octet_box (self, first);
  g_autoptr (GString) text = g_string_new (NULL);

  g_string_printf (text, "%04X", first);
  septet_widget_set_source (GTK_WIDGET (self), cr, NULL, 0.6);
  septet_paint_centered (cr, layout, text->str, MARGIN, box.origin.y, 1.6 * self->cell_width,
                         self->cell_height);

  septet_widget_set_source (GTK_WIDGET (self), cr, NULL, 1);
  for (guint octet = first; octet < end; octet++)
    {
      box = septet_hex_view_get_octet_box (self, octet);
      septet_append_hex (g_string_truncate (text, 0), &octets[octet], 1);
      septet_paint_centered (cr, get_digits (self, octets[octet]), text->str, box.origin.x,
                             box.origin.y, self->cell_width, self->cell_height);
      if (char_width > 0)
        septet_paint_centered (
            cr, layout, g_ascii_isprint (octets[octet]) ? (char[]){ (char) octets[octet], 0 } : "·",
            chars_x + (int) (octet - first) * char_width, box.origin.y, char_width,
            self->cell_height);
    }
}

static guint
get_row (SeptetHexView *self, double y)
{
  return (guint) (MAX (y - MARGIN, 0) / self->cell_height);
}

static void
septet_hex_view_draw (SeptetCanvas *canvas, cairo_t *cr, double top, double bottom)
{
  SeptetHexView *self = SEPTET_HEX_VIEW (canvas);
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (GTK_WIDGET (self), NULL);
  guint first = get_row (self, top) * self->columns;
  guint end = MIN ((get_row (self, bottom) + 1) * self->columns, get_length (self));

  if (first >= end)
    return;

  draw_fields (self, cr, first, end);
  add_boxes (self, cr, septet_selection_get_layer_bits (self->selection), first, end);
  septet_widget_paint_selection (GTK_WIDGET (self), cr);
  for (guint octet = first; octet < end; octet += self->columns)
    draw_row (self, cr, layout, octet, MIN (octet + self->columns, end));
}

/* Picks the octets from the anchor to @octet. */
static void
extend_to (SeptetHexView *self, int octet)
{
  guint first = MIN ((guint) octet, self->anchor);
  guint last = MAX ((guint) octet, self->anchor);

  if (octet >= 0 && last < get_length (self))
    septet_selection_pick_layer_bits (self->selection, first * 8, (last - first + 1) * 8);
}

static void
pick_octet (SeptetHexView *self, int octet)
{
  self->anchor = (guint) MAX (octet, 0);
  extend_to (self, octet);
}

static int
find_octet (SeptetHexView *self, double x, double y)
{
  double across = MAX (x - get_gutter (self), 0);
  double into_chars = across - (int) self->columns * self->cell_width - get_char_width (self);
  guint column =
      (guint) (get_char_width (self) > 0 && into_chars >= 0 ? into_chars / get_char_width (self)
                                                            : across / self->cell_width);

  return (int) (get_row (self, y) * self->columns + MIN (column, self->columns - 1));
}

static void
septet_hex_view_pick (SeptetCanvas *canvas, double x, double y)
{
  pick_octet (SEPTET_HEX_VIEW (canvas), find_octet (SEPTET_HEX_VIEW (canvas), x, y));
}

static void
on_dragged (SeptetHexView *self, double across, double down, GtkGestureDrag *drag)
{
  GtkScrollable *scrollable = GTK_SCROLLABLE (self);
  double x, y;

  gtk_gesture_drag_get_start_point (drag, &x, &y);
  x += across + gtk_adjustment_get_value (gtk_scrollable_get_hadjustment (scrollable));
  y += down + gtk_adjustment_get_value (gtk_scrollable_get_vadjustment (scrollable));
  extend_to (self, MIN (find_octet (self, x, y), (int) get_length (self) - 1));
}

static void
septet_hex_view_step (SeptetCanvas *canvas, int columns, int rows)
{
  SeptetHexView *self = SEPTET_HEX_VIEW (canvas);
  SeptetSpan bits = septet_selection_get_layer_bits (self->selection);

  pick_octet (self,
              bits.n_bits > 0 ? (int) bits.bit / 8 + columns + rows * (int) self->columns : 0);
}

static void
on_extend (GtkWidget *widget, const char *action, GVariant *step)
{
  SeptetHexView *self = SEPTET_HEX_VIEW (widget);
  SeptetSpan bits = septet_selection_get_layer_bits (self->selection);
  guint first = bits.bit / 8;
  guint last = (bits.bit + MAX (bits.n_bits, 1) - 1) / 8;

  self->anchor = self->anchor == last ? last : first;
  extend_to (self, (int) (self->anchor == first ? last : first) + g_variant_get_int32 (step));
}

static void
on_select_all (GtkWidget *widget, const char *action, GVariant *unused)
{
  SEPTET_HEX_VIEW (widget)->anchor = 0;
  extend_to (SEPTET_HEX_VIEW (widget), (int) get_length (SEPTET_HEX_VIEW (widget)) - 1);
}

static void
on_copy (GtkWidget *widget, const char *action, GVariant *separator)
{
  g_autofree char *hex = septet_format_picked_octets (SEPTET_HEX_VIEW (widget)->selection,
                                                      g_variant_get_string (separator, NULL));

  septet_widget_copy (widget, hex);
}

static gboolean
septet_hex_view_locate (SeptetCanvas *canvas, double *top, double *bottom)
{
  SeptetHexView *self = SEPTET_HEX_VIEW (canvas);
  SeptetSpan bits = septet_selection_get_layer_bits (self->selection);

  *top = septet_hex_view_get_octet_box (self, bits.bit / 8).origin.y - MARGIN;
  *bottom = *top + self->cell_height + 2 * MARGIN;
  return bits.n_bits > 0;
}

static void
on_selection_changed (SeptetHexView *self)
{
  SeptetSpan bits = septet_selection_get_layer_bits (self->selection);
  g_autofree char *hex = septet_format_picked_octets (self->selection, " ");
  g_autoptr (GString) spoken = g_string_new (NULL);

  if (bits.n_bits > 0)
    g_string_printf (spoken, _ ("Octet %u:"), bits.bit / 8);
  g_string_append_printf (spoken, "%s%.*s", spoken->len > 0 ? " " : "", 3 * MAX_SPOKEN_OCTETS - 1,
                          hex);
  septet_canvas_pick_changed (SEPTET_CANVAS (self), spoken->str);
}

static void
septet_hex_view_dispose (GObject *object)
{
  SeptetHexView *self = SEPTET_HEX_VIEW (object);

  g_clear_object (&self->selection);
  for (guint i = 0; i < G_N_ELEMENTS (self->digits); i++)
    g_clear_object (&self->digits[i]);

  G_OBJECT_CLASS (septet_hex_view_parent_class)->dispose (object);
}

static void
septet_hex_view_class_init (SeptetHexViewClass *klass)
{
  SeptetCanvasClass *canvas_class = SEPTET_CANVAS_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = septet_hex_view_dispose;
  canvas_class->arrange = septet_hex_view_arrange;
  canvas_class->draw = septet_hex_view_draw;
  canvas_class->pick = septet_hex_view_pick;
  canvas_class->step = septet_hex_view_step;
  canvas_class->locate = septet_hex_view_locate;

  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  gtk_widget_class_install_action (widget_class, "hex.copy", "s", on_copy);
  gtk_widget_class_install_action (widget_class, "hex.extend", "i", on_extend);
  gtk_widget_class_install_action (widget_class, "hex.select-all", NULL, on_select_all);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_c, GDK_CONTROL_MASK, "hex.copy", "s",
                                       "");
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_a, GDK_CONTROL_MASK, "hex.select-all",
                                       NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Left, GDK_SHIFT_MASK, "hex.extend",
                                       "i", -1);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Right, GDK_SHIFT_MASK, "hex.extend",
                                       "i", 1);
}

static void
septet_hex_view_init (SeptetHexView *self)
{
  g_autoptr (GMenu) menu = g_menu_new ();
  GtkGesture *drag = gtk_gesture_drag_new ();

  g_menu_append (menu, _ ("_Copy"), "hex.copy('')");
  g_menu_append (menu, _ ("Copy With _Spaces"), "hex.copy(' ')");
  g_menu_append (menu, _ ("Select _All"), "hex.select-all");
  septet_widget_set_context_menu (GTK_WIDGET (self), G_MENU_MODEL (menu));
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_dragged), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drag));

  self->columns = GROUP;
  self->cell_width = self->cell_height = 1;
  gtk_widget_add_css_class (GTK_WIDGET (self), "monospace");
  gtk_widget_add_css_class (GTK_WIDGET (self), "zoomed");
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Octets of the PDU"), -1);
}

void
septet_hex_view_set_selection (SeptetHexView *self, SeptetSelection *selection)
{
  g_set_object (&self->selection, selection);
  g_signal_connect_object (selection, "changed", G_CALLBACK (on_selection_changed), self,
                           G_CONNECT_SWAPPED);
}
