/* SPDX-License-Identifier: MIT */

/* Labels, toasts and dialogs that several widgets need. */

#include "ui/widgets/septet-widgets.h"
#include "render/septet-font-runs.h"
#include "report/septet-escape.h"

#include <glib/gi18n.h>

#define MAX_LABEL_CHARS 80

typedef struct
{
  GtkWidget *widget;
  SeptetFileFunc func;
} Choice;

/* GLib 2.74's g_application_mark_busy() logs a critical where there is no session bus. */
static guint n_files_at_work;

char *
septet_make_foreign_line (const char *text, gssize size)
{
  const char *end = text + (size < 0 ? strlen (text) : (gsize) size);
  GString *line = g_string_new (NULL);
  const char *cut = text;

  for (guint i = 0; i < MAX_LABEL_CHARS && cut < end; i++)
    cut = g_utf8_next_char (cut);

  septet_append_inert (line, text, cut - text, " ↵ ");
  g_string_append (line, cut < end ? "…" : "");
  return g_string_free (line, FALSE);
}

void
septet_label_set_in_our_fonts (GtkLabel *label, const char *text)
{
  g_autoptr (PangoAttrList) fonts =
      septet_font_runs_make_attributes (NULL, text, SEPTET_TYPEFACE_NASKH);

  if (!pango_attr_list_equal (fonts, gtk_label_get_attributes (label)))
    gtk_label_set_attributes (label, fonts);
  gtk_label_set_label (label, text);
}

void
septet_widget_update_tooltip (GtkWidget *widget, const char *text)
{
  if (g_strcmp0 (text, gtk_widget_get_tooltip_text (widget)) != 0)
    gtk_widget_set_tooltip_text (widget, text);
}

void
septet_label_set_foreign (GtkLabel *label, const char *text, gssize size)
{
  g_autofree char *line = septet_make_foreign_line (text, size);

  septet_label_set_in_our_fonts (label, line);
}

void
septet_label_set_or_hide (GtkLabel *label, const char *text)
{
  septet_label_set_in_our_fonts (label, text != NULL ? text : "");
  gtk_widget_set_visible (GTK_WIDGET (label), text != NULL && text[0] != '\0');
}

void
septet_widget_set_css_class (GtkWidget *widget, const char *name, gboolean present)
{
  if (present)
    gtk_widget_add_css_class (widget, name);
  else
    gtk_widget_remove_css_class (widget, name);
}

void
septet_image_set_severity (GtkImage *image, SeptetSeverity severity)
{
  gboolean error = severity == SEPTET_SEVERITY_ERROR;

  gtk_widget_set_visible (GTK_WIDGET (image), severity != SEPTET_SEVERITY_NONE);
  if (severity == SEPTET_SEVERITY_NONE)
    return;

  gtk_image_set_from_icon_name (image, error ? "dialog-error-symbolic" : "dialog-warning-symbolic");
  septet_widget_set_css_class (GTK_WIDGET (image), "error", error);
  septet_widget_set_css_class (GTK_WIDGET (image), "warning", !error);
  gtk_accessible_update_property (GTK_ACCESSIBLE (image), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  error ? _ ("Error") : _ ("Warning"), -1);
}

void
septet_box_clear (GtkBox *box)
{
  while (gtk_widget_get_first_child (GTK_WIDGET (box)) != NULL)
    gtk_box_remove (box, gtk_widget_get_first_child (GTK_WIDGET (box)));
}

gboolean
septet_widget_reallocate_scrollers (GtkWidget *widget)
{
  gboolean has_scroller = GTK_IS_SCROLLED_WINDOW (widget);

  if (!gtk_widget_get_mapped (widget) || GTK_IS_POPOVER (widget))
    return FALSE;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    has_scroller |= septet_widget_reallocate_scrollers (child);
  if (has_scroller)
    gtk_widget_queue_allocate (widget);
  return has_scroller;
}

static AdwToastOverlay *
find_overlay (GtkWidget *widget)
{
  AdwToastOverlay *found = ADW_IS_TOAST_OVERLAY (widget) ? ADW_TOAST_OVERLAY (widget) : NULL;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = find_overlay (child);
  return found;
}

void
septet_widget_add_toast (GtkWidget *widget, AdwToast *toast)
{
  AdwToastOverlay *overlay = NULL;

  for (GtkWindow *window = GTK_WINDOW (gtk_widget_get_root (widget));
       window != NULL && overlay == NULL; window = gtk_window_get_transient_for (window))
    overlay = find_overlay (GTK_WIDGET (window));

  if (overlay != NULL)
    adw_toast_overlay_add_toast (overlay, toast);
  else
    g_object_unref (toast);
}

void
septet_widget_toast (GtkWidget *widget, const char *text)
{
  g_autofree char *markup = g_markup_escape_text (text, -1);
  AdwToast *toast = adw_toast_new (markup);

  adw_toast_set_timeout (toast, 3);
  septet_widget_add_toast (widget, toast);
}

void
septet_widget_copy (GtkWidget *widget, const char *text)
{
  gdk_clipboard_set_text (gtk_widget_get_clipboard (widget), text);
  septet_widget_toast (widget, _ ("Copied"));
}

void
septet_widget_alert (GtkWidget *widget, const char *heading, const char *body)
{
  g_autoptr (GString) inert = g_string_new (NULL);
  GtkWidget *dialog;

  septet_append_inert (inert, body, -1, "\n");
  dialog = adw_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (widget)), heading, inert->str);
  adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (dialog), "close", _ ("_Close"));
  gtk_window_present (GTK_WINDOW (dialog));
}

void
septet_begin_file_work (void)
{
  g_application_hold (g_application_get_default ());
  n_files_at_work++;
}

void
septet_end_file_work (void)
{
  n_files_at_work--;
  g_application_release (g_application_get_default ());
}

gboolean
septet_has_file_work (void)
{
  return n_files_at_work > 0;
}

static void
on_response (GtkNativeDialog *dialog, int response, Choice *choice)
{
  g_autoptr (GFile) file = response == GTK_RESPONSE_ACCEPT
                               ? gtk_file_chooser_get_file (GTK_FILE_CHOOSER (dialog))
                               : NULL;

  /* The window may have been closed in the meantime. */
  if (!gtk_widget_get_realized (choice->widget))
    g_clear_object (&file);

  if (file != NULL && g_file_peek_path (file) == NULL)
    septet_widget_toast (choice->widget, _ ("Only local files can be used"));
  else if (file != NULL)
    choice->func (choice->widget, file);

  g_object_unref (choice->widget);
  g_free (choice);
  g_object_unref (dialog);
}

/* A native chooser goes through the portal in a sandbox. */
static void
choose (GtkWidget *widget,
        const char *title,
        GtkFileChooserAction action,
        const char *name,
        SeptetFileFunc func)
{
  GtkFileChooserNative *dialog = gtk_file_chooser_native_new (
      title, GTK_WINDOW (gtk_widget_get_root (widget)), action, NULL, NULL);
  Choice *choice = g_new (Choice, 1);

  *choice = (Choice){ g_object_ref (widget), func };
  if (name != NULL)
    gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (dialog), name);

  g_signal_connect (dialog, "response", G_CALLBACK (on_response), choice);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (dialog), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (dialog));
}

void
septet_widget_choose_file (GtkWidget *widget,
                           const char *title,
                           const char *name,
                           SeptetFileFunc func)
{
  choose (widget, title, name != NULL ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN,
          name, func);
}

void
septet_widget_choose_folder (GtkWidget *widget, const char *title, SeptetFileFunc func)
{
  choose (widget, title, GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER, NULL, func);
}
