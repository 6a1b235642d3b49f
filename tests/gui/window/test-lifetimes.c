/* SPDX-License-Identifier: MIT */

/* What is closed is freed. LeakSanitizer cannot tell, as GTK keeps so much for good. */

#include "expect.h"
#include "ui/inspect/septet-log-table.h"

#define PDU "0001000C9144770009103200000AE8329BFD4697D9EC37\n"

/* From each watched object that still lives to the name of its type. */
static GHashTable *living;

static void
on_finalized (gpointer unused, GObject *object)
{
  g_hash_table_remove (living, object);
}

static void
watch (gpointer object)
{
  if (living == NULL)
    living = g_hash_table_new (NULL, NULL);
  if (g_hash_table_insert (living, object, (gpointer) G_OBJECT_TYPE_NAME (object)))
    g_object_weak_ref (object, on_finalized, NULL);
}

static void
watch_our_widgets (GtkWidget *widget)
{
  if (g_str_has_prefix (G_OBJECT_TYPE_NAME (widget), "Septet"))
    watch (widget);
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    watch_our_widgets (child);
}

static void
expect_all_freed (void)
{
  gint64 limit = g_get_monotonic_time () + driver_get_patience ();
  g_autofree gpointer *objects = NULL;
  guint count;

  while (g_hash_table_size (living) > 0 && g_get_monotonic_time () < limit)
    driver_spin ();

  objects = g_hash_table_get_keys_as_array (living, &count);
  for (guint i = 0; i < count; i++)
    g_test_message ("A %s is left", (const char *) g_hash_table_lookup (living, objects[i]));
  g_assert_cmpuint (count, ==, 0);
}

static void
test_documents (SeptetWindow *window)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "data", "version-2.septet", NULL);

  for (guint i = 0; i < 4; i++)
    {
      watch (septet_window_get_document (window));
      driver_open_path (window, path);
      driver_xdotool ("key F9");
      driver_settle (window);
    }
  expect_all_freed ();
}

/* The chosen row holds all of its log. */
static void
test_logs (SeptetWindow *window)
{
  g_autofree char *path = driver_write_file ("modem.log", PDU PDU);

  for (guint i = 0; i < 4; i++)
    {
      SeptetLogTable *table;

      driver_open_path (window, path);
      table = driver_find (window, "table");
      driver_wait_until (septet_log_table_get_entry (table) != NULL);
      watch (septet_log_table_get_entry (table));
      gtk_widget_activate_action (GTK_WIDGET (table), "view.close", NULL);
      expect_all_freed ();
    }
}

static void
test_a_window_and_all_its_pages (SeptetWindow *window)
{
  paste (window, "שלום!");
  expect_label (window, "Add an RLM");
  driver_xdotool ("key F9 alt+2");
  paste (window, PDU);
  driver_find (window, "preview");
  driver_xdotool ("key alt+3");
  driver_settle (window);

  watch (septet_window_get_document (window));
  watch_our_widgets (GTK_WIDGET (window));
  g_assert_cmpuint (g_hash_table_size (living), >, 20);
  driver_close_all ();
  expect_all_freed ();
}

int
main (int argc, char **argv)
{
  static const WindowTest tests[] = {
    { "/lifetimes/documents", test_documents },
    { "/lifetimes/logs", test_logs },
    { "/lifetimes/a-window-and-all-its-pages", test_a_window_and_all_its_pages },
  };

  return run_window_tests (argc, argv, tests, G_N_ELEMENTS (tests));
}
