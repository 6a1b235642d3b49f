/* SPDX-License-Identifier: MIT */

/* The preview with its three views, its notes and its export. */

#include "ui/message/septet-preview-pane.h"
#include "common/septet-files.h"
#include "render/export/septet-export.h"
#include "report/message/septet-message-output.h"
#include "report/septet-descriptions.h"
#include "report/slide/septet-slide.h"
#include "ui/message/septet-shaping-inspector.h"
#include "ui/widgets/septet-accessible.h"
#include "ui/widgets/septet-widgets.h"

#include <glib/gi18n.h>

/* Enough for a slide. */
#define PICTURE_SCALE 3

#define LEAST_COLUMN_WIDTH 170
#define LEAST_COLUMN_HEIGHT 48

/* A view under its caption. Only the first shows, unless they stand side by side. */
typedef struct
{
  GtkWidget *box;
  GtkLabel *caption;
  SeptetPreview *preview;
} Column;

struct _SeptetPreviewPane
{
  AdwBin parent_instance;

  GtkToggleButton *draft_button;
  GtkToggleButton *today_button;
  GtkToggleButton *together_button;
  AdwLeaflet *leaflet;
  Column columns[SEPTET_N_VIEWS];
  GtkLabel *note;
  SeptetShapingInspector *inspector;

  SeptetContext *context;
  SeptetSelection *selection;
  GString *fallback;
  guint note_idle;
  guint fold_idle;
};

G_DEFINE_FINAL_TYPE (SeptetPreviewPane, septet_preview_pane, ADW_TYPE_BIN)

static void
add_line (GString *lines, char *taken)
{
  g_autofree char *line = taken;

  if (line != NULL)
    g_string_append_printf (lines, "%s%s", lines->len > 0 ? "\n" : "", line);
}

static char *
describe_order (const SeptetLayout *layout)
{
  int offset = septet_bidi_find_difference (layout->chars, layout->length);
  g_autofree char *name = offset >= 0 ? septet_describe_char (layout->chars[offset]) : NULL;

  if (offset < 0)
    return g_strdup (_ ("The order is the same as under the draft"));
  return g_strdup_printf (_ ("The order differs from the draft’s, first at offset %d (%s)"), offset,
                          name);
}

static char *
describe_no_text (SeptetMessage *message)
{
  char *outcome = message != NULL ? septet_describe_outcome (message) : NULL;

  if (outcome != NULL)
    return outcome;
  if (message != NULL && septet_message_get_data (message) != NULL)
    return g_strdup (_ ("This message holds data, not text"));
  return g_strdup (_ ("There is no text to show"));
}

static gboolean
is_side_by_side (SeptetPreviewPane *self)
{
  return gtk_toggle_button_get_active (self->together_button) &&
         !adw_leaflet_get_folded (self->leaflet) &&
         septet_selection_get_message (self->selection) != NULL;
}

/* What the first column shows. */
static SeptetViewKind
get_kind (SeptetPreviewPane *self)
{
  if (is_side_by_side (self) || gtk_toggle_button_get_active (self->draft_button))
    return SEPTET_VIEW_DRAFT;
  return gtk_toggle_button_get_active (self->today_button) ? SEPTET_VIEW_TODAY
                                                           : SEPTET_VIEW_UNICODE;
}

/* After the frame, since it needs the layout at the width that the frame gives. */
static gboolean
update_note (gpointer data)
{
  SeptetPreviewPane *self = data;
  SeptetMessage *message = septet_selection_get_message (self->selection);
  const SeptetLayout *layout = septet_preview_get_layout (self->columns[0].preview);
  g_auto (GStrv) notices =
      septet_describe_font_notices (layout, septet_context_get_shaper (self->context));
  g_autoptr (GString) note = g_string_new (NULL);

  if (layout->length == 0)
    add_line (note, describe_no_text (message));
  else if (get_kind (self) == SEPTET_VIEW_TODAY)
    add_line (note, g_strdup (message == NULL ? _ ("There are no PDUs for a phone to read")
                              : septet_message_is_draft (message)
                                  ? _ ("A phone does not know the draft alphabet, and reads these "
                                       "septets in the default one")
                                  : NULL));
  else if (get_kind (self) == SEPTET_VIEW_UNICODE)
    add_line (note, describe_order (layout));

  if (gtk_toggle_button_get_active (self->together_button) &&
      adw_leaflet_get_folded (self->leaflet))
    add_line (note, g_strdup (_ ("There is no room here for the views side by side")));

  for (guint i = 0; notices[i] != NULL && i < 3; i++)
    add_line (note, g_strdup (notices[i]));

  septet_label_set_or_hide (self->note, note->str);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "preview.export", layout->length > 0);
  self->note_idle = 0;
  return G_SOURCE_REMOVE;
}

static void
update_inspector (SeptetPreviewPane *self)
{
  if (gtk_widget_get_visible (GTK_WIDGET (self->inspector)))
    septet_shaping_inspector_show (self->inspector, self->columns[0].preview);
}

static void
show_view (SeptetPreviewPane *self, const Column *column, const SeptetView *view)
{
  const char *caption =
      view->kind == SEPTET_VIEW_DRAFT ? _ ("As the draft shows it, with SMS bidi") : view->title;
  g_autofree char *name = g_strdup_printf (_ ("Preview: %s"), view->title);

  if (view->message != NULL)
    septet_preview_show_message (column->preview, view->message, view->bidi, FALSE);
  else
    septet_preview_show_text (column->preview, self->fallback->str, self->fallback->len,
                              view->bidi);

  gtk_label_set_label (column->caption, caption);
  septet_widget_update_tooltip (GTK_WIDGET (column->caption), view->remark);
  septet_widget_set_name (GTK_WIDGET (column->preview), name);
}

/* The leaflet hides the other columns when there is no room for them. */
static void
show_views (SeptetPreviewPane *self, SeptetMessage *message)
{
  gboolean together = message != NULL && gtk_toggle_button_get_active (self->together_button);
  g_autoptr (GArray) views = together ? septet_views_list (message) : NULL;
  guint n_views = views != NULL ? views->len : 0;
  g_auto (SeptetView) chosen = { 0 };

  septet_view_init (&chosen, get_kind (self), message);
  show_view (self, &self->columns[0],
             n_views > 0 && is_side_by_side (self) ? &g_array_index (views, SeptetView, 0)
                                                   : &chosen);

  for (guint i = 1; i < SEPTET_N_VIEWS; i++)
    {
      if (i < n_views)
        show_view (self, &self->columns[i], &g_array_index (views, SeptetView, i));
      gtk_widget_set_visible (self->columns[i].box, i < n_views);
    }
}

static void
update (SeptetPreviewPane *self)
{
  show_views (self, septet_selection_get_message (self->selection));
  update_inspector (self);
  if (self->note_idle == 0)
    self->note_idle = g_idle_add (update_note, self);
}

static void
on_view_toggled (SeptetPreviewPane *self, GtkToggleButton *button)
{
  if (gtk_toggle_button_get_active (button) && self->selection != NULL)
    update (self);
}

static gboolean
update_after_folding (gpointer data)
{
  SeptetPreviewPane *self = data;

  self->fold_idle = 0;
  update (self);
  return G_SOURCE_REMOVE;
}

/* It folds while it is being allocated, when nothing may change its size. */
static void
on_folded (SeptetPreviewPane *self)
{
  if (self->fold_idle == 0 && self->selection != NULL)
    self->fold_idle = g_idle_add (update_after_folding, self);
}

static GBytes *
draw_picture (SeptetPreviewPane *self, SeptetImageFormat format, GError **error)
{
  const SeptetLayout *layout = septet_preview_get_layout (self->columns[0].preview);
  double scale = format == SEPTET_IMAGE_PDF ? 1 : PICTURE_SCALE;
  g_autoptr (SeptetSlide) slide = NULL;

  if (!is_side_by_side (self))
    return septet_export (layout, format, scale, error);

  slide = septet_slide_new (septet_context_get_shaper (self->context),
                            septet_context_get_catalog (self->context),
                            septet_selection_get_message (self->selection), FALSE);
  septet_slide_set_on_paper (slide, SEPTET_SLIDE_WRAP, format);
  return septet_slide_export (slide, format, scale, error);
}

static void
report_export (GtkWidget *widget, const GError *error)
{
  if (error == NULL)
    septet_widget_toast (widget, _ ("Picture exported"));
  else
    septet_widget_alert (widget, _ ("Could Not Export the Picture"), error->message);
}

static void
on_written (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (GtkWidget) widget = data;
  g_autoptr (GError) error = NULL;

  septet_write_file_finish (result, &error);
  report_export (widget, error);
  septet_end_file_work ();
}

void
septet_preview_pane_export (SeptetPreviewPane *self, const char *path)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) picture = NULL;
  SeptetImageFormat format;

  if (septet_export_get_format (path, &format, &error))
    picture = draw_picture (self, format, &error);
  if (picture == NULL)
    {
      report_export (GTK_WIDGET (self), error);
      return;
    }

  septet_begin_file_work ();
  septet_write_file_async (path, picture, on_written, g_object_ref (self));
}

static void
export_to (GtkWidget *widget, GFile *file)
{
  septet_preview_pane_export (SEPTET_PREVIEW_PANE (widget), g_file_peek_path (file));
}

static void
on_export (GtkWidget *widget, const char *action, GVariant *extension)
{
  /* Translators: the suggested name of an exported picture. */
  g_autofree char *name =
      g_strconcat (_ ("message"), ".", g_variant_get_string (extension, NULL), NULL);

  septet_widget_choose_file (widget, _ ("Export the Preview"), name, export_to);
}

static void
on_copy (GtkWidget *widget, const char *action, GVariant *unused)
{
  septet_preview_copy (SEPTET_PREVIEW_PANE (widget)->columns[0].preview);
}

static void
septet_preview_pane_dispose (GObject *object)
{
  SeptetPreviewPane *self = SEPTET_PREVIEW_PANE (object);

  g_clear_handle_id (&self->note_idle, g_source_remove);
  g_clear_handle_id (&self->fold_idle, g_source_remove);
  g_clear_object (&self->selection);

  /* GTK 4.8 never frees a widget's action groups. */
  gtk_widget_insert_action_group (GTK_WIDGET (self), "shaping", NULL);

  G_OBJECT_CLASS (septet_preview_pane_parent_class)->dispose (object);
}

static void
septet_preview_pane_finalize (GObject *object)
{
  g_string_free (SEPTET_PREVIEW_PANE (object)->fallback, TRUE);

  G_OBJECT_CLASS (septet_preview_pane_parent_class)->finalize (object);
}

static void
septet_preview_pane_class_init (SeptetPreviewPaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = septet_preview_pane_dispose;
  G_OBJECT_CLASS (klass)->finalize = septet_preview_pane_finalize;

  g_type_ensure (SEPTET_TYPE_SHAPING_INSPECTOR);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               SEPTET_RESOURCE ("message/septet-preview-pane.ui"));
  gtk_widget_class_bind_template_child (widget_class, SeptetPreviewPane, draft_button);
  gtk_widget_class_bind_template_child (widget_class, SeptetPreviewPane, today_button);
  gtk_widget_class_bind_template_child (widget_class, SeptetPreviewPane, together_button);
  gtk_widget_class_bind_template_child (widget_class, SeptetPreviewPane, note);
  gtk_widget_class_bind_template_child (widget_class, SeptetPreviewPane, leaflet);
  gtk_widget_class_bind_template_child (widget_class, SeptetPreviewPane, inspector);
  gtk_widget_class_bind_template_callback (widget_class, on_view_toggled);
  gtk_widget_class_bind_template_callback (widget_class, update_inspector);
  gtk_widget_class_bind_template_callback (widget_class, on_folded);
  gtk_widget_class_install_action (widget_class, "preview.copy", NULL, on_copy);
  gtk_widget_class_install_action (widget_class, "preview.export", "s", on_export);
}

static Column
make_column (void)
{
  Column column = {
    g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "hexpand", TRUE, NULL),
    g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                  "max-width-chars", 1, "margin-start", 8, "margin-end", 8, "css-classes",
                  (const char *[]){ "caption", "dim-label", NULL }, NULL),
    g_object_new (SEPTET_TYPE_PREVIEW, NULL),
  };

  gtk_box_append (GTK_BOX (column.box), GTK_WIDGET (column.caption));
  gtk_box_append (GTK_BOX (column.box),
                  g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", column.preview, "vexpand", TRUE,
                                "min-content-width", LEAST_COLUMN_WIDTH, "min-content-height",
                                LEAST_COLUMN_HEIGHT, NULL));
  return column;
}

static void
septet_preview_pane_init (SeptetPreviewPane *self)
{
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();
  g_autoptr (GPropertyAction) inspect = NULL;

  gtk_widget_init_template (GTK_WIDGET (self));
  self->fallback = g_string_new (NULL);
  for (guint i = 0; i < SEPTET_N_VIEWS; i++)
    {
      self->columns[i] = make_column ();
      adw_leaflet_append (self->leaflet, self->columns[i].box);
    }
  gtk_widget_set_name (GTK_WIDGET (self->columns[0].preview), "preview");

  inspect = g_property_action_new ("show", self->inspector, "visible");
  g_action_map_add_action (G_ACTION_MAP (actions), G_ACTION (inspect));
  gtk_widget_insert_action_group (GTK_WIDGET (self), "shaping", G_ACTION_GROUP (actions));
}

void
septet_preview_pane_set_selection (SeptetPreviewPane *self, SeptetSelection *selection)
{
  g_set_object (&self->selection, selection);
  for (guint i = 0; i < SEPTET_N_VIEWS; i++)
    septet_preview_set_selection (self->columns[i].preview, selection);

  g_signal_connect_swapped (self->together_button, "toggled", G_CALLBACK (update), self);
  g_signal_connect_object (selection, "notify::message", G_CALLBACK (update), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (selection, "changed", G_CALLBACK (update_inspector), self,
                           G_CONNECT_SWAPPED);
  update (self);
}

void
septet_preview_pane_set_fallback (SeptetPreviewPane *self, const GString *text)
{
  g_string_append_len (g_string_truncate (self->fallback, 0), text->str, (gssize) text->len);
}

void
septet_preview_pane_set_context (SeptetPreviewPane *self, SeptetContext *context)
{
  self->context = context;
  for (guint i = 0; i < SEPTET_N_VIEWS; i++)
    septet_preview_set_context (self->columns[i].preview, context);
}
