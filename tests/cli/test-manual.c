/* SPDX-License-Identifier: MIT */

/* Runs the console blocks of README.md and docs/. A block runs in one shell: its lines that begin
 * with “$ ” are commands, and the others are what they print, to either stream. */

#include "test-shell.h"
#include "test-util.h"

#include <string.h>

#define OPENING "```console\n"

static void
check_block (const char *block)
{
  g_auto (GStrv) lines = g_strsplit (block, "\n", -1);
  g_autoptr (GString) script = g_string_new ("exec 2>&1\n");
  g_autoptr (GString) expected = g_string_new (NULL);
  g_autofree char *out = NULL;
  g_autofree char *err = NULL;
  gboolean continued = FALSE;

  for (char **line = lines; *line != NULL; line++)
    if (continued || g_str_has_prefix (*line, "$ "))
      {
        g_string_append_printf (script, "%s\n", *line + (continued ? 0 : 2));
        continued = g_str_has_suffix (*line, "\\") || g_str_has_suffix (*line, "|");
      }
    else
      g_string_append_printf (expected, "%s\n", *line);

  g_string_replace (script, "./dev cli ", "septet-cli ", 0);
  test_shell_run (script->str, &out, &err);
  if (!g_str_equal (g_strchomp (out), g_strchomp (expected->str)))
    g_test_fail_printf ("%s now prints:\n%s", script->str, out);
}

static void
test_page (gconstpointer path)
{
  g_autoptr (GBytes) page = test_load (path);
  g_auto (GStrv) pieces = g_strsplit (g_bytes_get_data (page, NULL), OPENING, -1);

  for (guint i = 1; i < g_strv_length (pieces); i++)
    {
      char *closing = strstr (pieces[i], "\n```");

      g_assert_nonnull (closing);
      *closing = '\0';
      check_block (pieces[i]);
    }
}

static void
add_pages (const char *folder)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "..", folder, NULL);
  g_autoptr (GDir) dir = g_dir_open (path, 0, NULL);
  const char *name;

  while ((name = g_dir_read_name (dir)) != NULL)
    if (g_str_has_suffix (name, ".md"))
      {
        g_autofree char *page = g_build_filename (path, name, NULL);

        test_add_case ("/manual", name, g_intern_string (page), test_page);
      }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  add_pages (".");
  add_pages ("docs");
  return g_test_run ();
}
