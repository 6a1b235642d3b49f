/* SPDX-License-Identifier: MIT */

#pragma once

/* Small things that several widgets need. */

#include <adwaita.h>
#include <septet.h>

G_BEGIN_DECLS

#define SEPTET_RESOURCE(name) "/io/github/septet/Septet/" name

/* For any text that may quote a message. Fontconfig alone would split a word between fonts. */
void septet_label_set_in_our_fonts (GtkLabel *label, const char *text);

/* Text that came from outside as one harmless line, cut short if it is long. */
char *septet_make_foreign_line (const char *text, gssize size);
void septet_label_set_foreign (GtkLabel *label, const char *text, gssize size);

/* Shows the label only if there is @text. */
void septet_label_set_or_hide (GtkLabel *label, const char *text);

/* Shows the sign of a warning or an error, or hides the image. */
void septet_image_set_severity (GtkImage *image, SeptetSeverity severity);

/* For what is set at each key: GTK asks the display for the pointer even if nothing changes. */
void septet_widget_update_tooltip (GtkWidget *widget, const char *text);

void septet_widget_set_css_class (GtkWidget *widget, const char *name, gboolean present);
void septet_box_clear (GtkBox *box);

/* For when its text changes. GTK may otherwise measure that only as it draws, which is too late for
 * the scroll bar, and warn. */
static inline void
septet_measure_before_drawing (GtkTextView *view)
{
  gtk_widget_queue_resize (GTK_WIDGET (view));
}

/* For a window to call before it is allocated. A scrolled window that finds it needs a scroll bar
 * asks for a new size there and then. If GTK 4.8 has skipped one of its ancestors as unchanged, the
 * request is lost, and that ancestor is drawn no more. This keeps them from being skipped, and
 * returns whether @widget has any in view. */
gboolean septet_widget_reallocate_scrollers (GtkWidget *widget);

/* Takes @toast, and shows it in the window of @widget, or else in that window's parent. */
void septet_widget_add_toast (GtkWidget *widget, AdwToast *toast);

/* The same for plain text. */
void septet_widget_toast (GtkWidget *widget, const char *text);

/* Puts text on the clipboard, and says so. */
void septet_widget_copy (GtkWidget *widget, const char *text);

/* Shows an error that must not be missed. */
void septet_widget_alert (GtkWidget *widget, const char *heading, const char *body);

/* Between these the application outlives its last window. */
void septet_begin_file_work (void);
void septet_end_file_work (void);
gboolean septet_has_file_work (void);

/* Is called with the chosen file, unless the choice is cancelled. */
typedef void (*SeptetFileFunc) (GtkWidget *widget, GFile *file);

/* With a @name to suggest it saves, and otherwise opens. */
void septet_widget_choose_file (GtkWidget *widget,
                                const char *title,
                                const char *name,
                                SeptetFileFunc func);
void septet_widget_choose_folder (GtkWidget *widget, const char *title, SeptetFileFunc func);

G_END_DECLS
