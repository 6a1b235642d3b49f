/* SPDX-License-Identifier: MIT */

#pragma once

#include "driver.h"

/* Compares and frees a string that the driver gave. */
#define expect_string(taken, expected)                                                             \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autofree char *actual = (taken);                                                             \
    g_assert_cmpstr (actual, ==, (expected));                                                      \
  }                                                                                                \
  G_STMT_END

#define expect_label(root, text) driver_wait_until (driver_lookup_label ((root), (text)) != NULL)

/* Pastes through the real clipboard into whatever has the focus. */
static inline void
paste (SeptetWindow *window, const char *text)
{
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (window)), text);
  driver_xdotool ("key ctrl+v");
}

typedef struct
{
  const char *name;
  void (*run) (SeptetWindow *window);
} WindowTest;

static inline void
run_in_new_window (gconstpointer test)
{
  ((const WindowTest *) test)->run (driver_open_window ());
  driver_close_all ();
}

/* GLib's test framework makes every warning fatal, GTK's included. */
static inline int
run_window_tests (int argc, char **argv, const WindowTest *tests, guint n_tests)
{
  int status;

  g_test_init (&argc, &argv, NULL);
  driver_init ();
  for (guint i = 0; i < n_tests; i++)
    g_test_add_data_func (tests[i].name, &tests[i], run_in_new_window);

  status = g_test_run ();
  driver_finish ();
  return status;
}
