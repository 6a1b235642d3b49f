/* SPDX-License-Identifier: MIT */

/* The base of the drawn views: scrolling, picking and colours. */

#include "ui/widgets/septet-canvas.h"

#include <math.h>

typedef struct
{
  GtkAdjustment *adjustments[2]; /* by GtkOrientation */
  GtkScrollablePolicy policies[2];
  gboolean reveal;
} SeptetCanvasPrivate;

enum
{
  PROP_HADJUSTMENT = 1,
  PROP_VADJUSTMENT,
  PROP_HSCROLL_POLICY,
  PROP_VSCROLL_POLICY,
};

G_DEFINE_ABSTRACT_TYPE_WITH_CODE (SeptetCanvas,
                                  septet_canvas,
                                  GTK_TYPE_WIDGET,
                                  G_ADD_PRIVATE (SeptetCanvas)
                                      G_IMPLEMENT_INTERFACE (GTK_TYPE_SCROLLABLE, NULL))

static SeptetCanvasPrivate *
get_private (gpointer self)
{
  return septet_canvas_get_instance_private (SEPTET_CANVAS (self));
}

static double
get_scroll (gpointer self, GtkOrientation orientation)
{
  GtkAdjustment *adjustment = get_private (self)->adjustments[orientation];

  return adjustment != NULL ? floor (gtk_adjustment_get_value (adjustment)) : 0;
}

static void
septet_canvas_measure (GtkWidget *widget,
                       GtkOrientation orientation,
                       int for_size,
                       int *minimum,
                       int *natural,
                       int *minimum_baseline,
                       int *natural_baseline)
{
  double size[2] = { 0 };

  if (get_private (widget)->adjustments[orientation] == NULL)
    SEPTET_CANVAS_GET_CLASS (widget)->arrange (SEPTET_CANVAS (widget), 0, &size[0], &size[1]);
  *minimum = *natural = (int) ceil (size[orientation]);
}

static void
septet_canvas_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  SeptetCanvas *self = SEPTET_CANVAS (widget);
  SeptetCanvasPrivate *priv = get_private (self);
  const double view[2] = { width, height };
  double size[2], top, bottom;

  if (priv->adjustments[GTK_ORIENTATION_HORIZONTAL] == NULL ||
      priv->adjustments[GTK_ORIENTATION_VERTICAL] == NULL)
    return;

  SEPTET_CANVAS_GET_CLASS (self)->arrange (self, MAX (width, 1), &size[0], &size[1]);
  for (guint i = 0; i < 2; i++)
    gtk_adjustment_configure (priv->adjustments[i], get_scroll (self, i), 0, MAX (size[i], view[i]),
                              view[i] / 10, view[i] * 0.9, view[i]);

  if (priv->reveal && SEPTET_CANVAS_GET_CLASS (self)->locate (self, &top, &bottom))
    gtk_adjustment_clamp_page (priv->adjustments[GTK_ORIENTATION_VERTICAL], top, bottom);
  priv->reveal = FALSE;
}

static void
septet_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  int height = gtk_widget_get_height (widget);
  cairo_t *cr = gtk_snapshot_append_cairo (
      snapshot, &GRAPHENE_RECT_INIT (0, 0, gtk_widget_get_width (widget), height));
  double top = get_scroll (widget, GTK_ORIENTATION_VERTICAL);

  cairo_translate (cr, -get_scroll (widget, GTK_ORIENTATION_HORIZONTAL), -top);
  SEPTET_CANVAS_GET_CLASS (widget)->draw (SEPTET_CANVAS (widget), cr, top, top + height);
  cairo_destroy (cr);
}

static void
on_pressed (SeptetCanvas *self, int n_presses, double x, double y)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  SEPTET_CANVAS_GET_CLASS (self)->pick (self, x + get_scroll (self, GTK_ORIENTATION_HORIZONTAL),
                                        y + get_scroll (self, GTK_ORIENTATION_VERTICAL));
}

static gboolean
on_arrow (GtkWidget *widget, GVariant *arguments, gpointer unused)
{
  int columns, rows;

  g_variant_get (arguments, "(ii)", &columns, &rows);
  SEPTET_CANVAS_GET_CLASS (widget)->step (SEPTET_CANVAS (widget), columns, rows);
  return TRUE;
}

static void
set_adjustment (SeptetCanvas *self, GtkOrientation orientation, GtkAdjustment *adjustment)
{
  GtkAdjustment **kept = &get_private (self)->adjustments[orientation];

  if (*kept != NULL)
    g_signal_handlers_disconnect_by_data (*kept, self);
  g_clear_object (kept);

  if (adjustment != NULL)
    {
      *kept = g_object_ref_sink (adjustment);
      g_signal_connect_swapped (adjustment, "value-changed", G_CALLBACK (gtk_widget_queue_draw),
                                self);
    }
}

static void
septet_canvas_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  if (id <= PROP_VADJUSTMENT)
    set_adjustment (SEPTET_CANVAS (object), id - PROP_HADJUSTMENT, g_value_get_object (value));
  else
    get_private (object)->policies[id - PROP_HSCROLL_POLICY] = g_value_get_enum (value);
}

static void
septet_canvas_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id <= PROP_VADJUSTMENT)
    g_value_set_object (value, get_private (object)->adjustments[id - PROP_HADJUSTMENT]);
  else
    g_value_set_enum (value, (int) get_private (object)->policies[id - PROP_HSCROLL_POLICY]);
}

static void
septet_canvas_dispose (GObject *object)
{
  set_adjustment (SEPTET_CANVAS (object), GTK_ORIENTATION_HORIZONTAL, NULL);
  set_adjustment (SEPTET_CANVAS (object), GTK_ORIENTATION_VERTICAL, NULL);

  G_OBJECT_CLASS (septet_canvas_parent_class)->dispose (object);
}

static void
septet_canvas_class_init (SeptetCanvasClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->set_property = septet_canvas_set_property;
  object_class->get_property = septet_canvas_get_property;
  object_class->dispose = septet_canvas_dispose;
  widget_class->measure = septet_canvas_measure;
  widget_class->size_allocate = septet_canvas_size_allocate;
  widget_class->snapshot = septet_canvas_snapshot;

  g_object_class_override_property (object_class, PROP_HADJUSTMENT, "hadjustment");
  g_object_class_override_property (object_class, PROP_VADJUSTMENT, "vadjustment");
  g_object_class_override_property (object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
  g_object_class_override_property (object_class, PROP_VSCROLL_POLICY, "vscroll-policy");

  gtk_widget_class_add_binding (widget_class, GDK_KEY_Left, 0, on_arrow, "(ii)", -1, 0);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Right, 0, on_arrow, "(ii)", 1, 0);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Up, 0, on_arrow, "(ii)", 0, -1);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Down, 0, on_arrow, "(ii)", 0, 1);
}

static void
septet_canvas_init (SeptetCanvas *self)
{
  GtkGesture *click = gtk_gesture_click_new ();

  g_signal_connect_swapped (click, "pressed", G_CALLBACK (on_pressed), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (click));
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  gtk_widget_set_direction (GTK_WIDGET (self), GTK_TEXT_DIR_LTR);
  gtk_widget_add_css_class (GTK_WIDGET (self), "canvas");
}

void
septet_canvas_content_changed (SeptetCanvas *self)
{
  /* Not just a new allocation: the scrolled window must be laid out too, for its scroll bars. */
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

void
septet_canvas_pick_changed (SeptetCanvas *self, const char *value)
{
  get_private (self)->reveal = TRUE;
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_VALUE_TEXT, value,
                                  GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, value, -1);
  septet_canvas_content_changed (self);
}

void
septet_widget_set_source (GtkWidget *widget, cairo_t *cr, const char *name, double alpha)
{
  GtkStyleContext *context = gtk_widget_get_style_context (widget);
  GdkRGBA color;

  if (name == NULL || !gtk_style_context_lookup_color (context, name, &color))
    gtk_style_context_get_color (context, &color);
  cairo_set_source_rgba (cr, color.red, color.green, color.blue, color.alpha * alpha);
}

void
septet_widget_paint_selection (GtkWidget *widget, cairo_t *cr)
{
  septet_widget_set_source (widget, cr, "accent_bg_color", 0.25);
  cairo_fill_preserve (cr);
  septet_widget_set_source (widget, cr, "accent_color", 1);
  cairo_set_line_width (cr, 1);
  cairo_stroke (cr);
}

void
septet_paint_centered (cairo_t *cr,
                       PangoLayout *layout,
                       const char *text,
                       double x,
                       double y,
                       double width,
                       double height)
{
  int text_width, text_height;

  if (!g_str_equal (pango_layout_get_text (layout), text))
    pango_layout_set_text (layout, text, -1);
  pango_layout_get_pixel_size (layout, &text_width, &text_height);
  cairo_move_to (cr, round (x + (width - text_width) / 2), round (y + (height - text_height) / 2));
  pango_cairo_show_layout (cr, layout);
  cairo_new_path (cr);
}
