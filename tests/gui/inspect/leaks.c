/* SPDX-License-Identifier: MIT */

/* Measures what opening and closing files leaves on the window's heap: leaks FILE… */

#include "table.h"

#include <malloc.h>

/* GTK and Pango fill their caches in the first rounds. */
#define N_WARM_ROUNDS 10
#define N_ROUNDS 30

static double
get_heap_kibibytes (void)
{
  struct mallinfo2 heap = mallinfo2 ();

  return (double) (heap.uordblks + heap.hblkhd) / 1024;
}

/* Opening a document closes the one before it. */
static void
open_and_close (SeptetWindow *window, const char *path, guint n_rounds)
{
  for (guint i = 0; i < n_rounds; i++)
    {
      driver_open_path (window, path);
      if (!g_str_has_suffix (path, ".septet"))
        {
          driver_wait_until (septet_log_get_total (table_get_log (window)) > 0);
          driver_settle (window);
          gtk_widget_activate_action (driver_find (window, "filter_bar"), "view.close", NULL);
        }
      driver_settle (window);
    }
  driver_xdotool ("sleep 1");
}

int
main (int argc, char **argv)
{
  SeptetWindow *window;

  driver_init ();
  window = driver_open_window ();

  g_print ("| File | Left on the heap by each opening |\n|---|--:|\n");
  for (int i = 1; i < argc; i++)
    {
      g_autofree char *name = g_path_get_basename (argv[i]);
      double before;

      open_and_close (window, argv[i], N_WARM_ROUNDS);
      before = get_heap_kibibytes ();
      open_and_close (window, argv[i], N_ROUNDS);
      g_print ("| `%s` | %.1f KiB |\n", name, (get_heap_kibibytes () - before) / N_ROUNDS);
    }
  driver_finish ();
  return 0;
}
