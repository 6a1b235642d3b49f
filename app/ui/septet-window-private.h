/* SPDX-License-Identifier: MIT */

#pragma once

#include "ui/septet-compose-page.h"
#include "ui/septet-inspect-page.h"
#include "ui/septet-scripts-page.h"
#include "ui/septet-window.h"

struct _SeptetWindow
{
  AdwApplicationWindow parent_instance;

  AdwToastOverlay *toasts;
  AdwViewStack *pages;
  GtkLabel *name_label;
  SeptetComposePage *compose_page;
  SeptetInspectPage *inspect_page;
  SeptetScriptsPage *scripts_page;

  SeptetAutosave *autosave;
  gboolean close_after_save;
};

void septet_window_show_page (SeptetWindow *self, const char *name);

/* septet-window-files.c */
void septet_window_install_file_actions (GtkWidgetClass *widget_class);
gboolean septet_window_close_request (GtkWindow *window);

/* septet-window-mappings.c */
void septet_window_install_mapping_actions (GtkWidgetClass *widget_class);
