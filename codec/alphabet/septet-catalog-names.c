/* SPDX-License-Identifier: MIT */

/* Finding a catalog's alphabets and encodings by the names that users give. */

#include "alphabet/septet-catalog-private.h"
#include "base/septet-util-private.h"

#define MAX_NEAR_NAME_LENGTH 48

static guint
edit_distance (const char *a, const char *b)
{
  guint row[MAX_NEAR_NAME_LENGTH + 1];
  guint length = (guint) strnlen (b, MAX_NEAR_NAME_LENGTH);

  for (guint j = 0; j <= length; j++)
    row[j] = j;

  for (; *a != '\0'; a++)
    {
      guint diagonal = row[0]++;

      for (guint j = 1; j <= length; j++)
        {
          guint substituted = diagonal + (g_ascii_tolower (*a) != g_ascii_tolower (b[j - 1]));

          diagonal = row[j];
          row[j] = MIN (substituted, MIN (row[j], row[j - 1]) + 1);
        }
    }
  return row[length];
}

static void
append_if_near (GString *near, const char *typed, const char *name, const char *title)
{
  if (edit_distance (name, typed) <= 2 || (title[0] != '\0' && edit_distance (title, typed) <= 2) ||
      (strlen (typed) >= 3 && strstr (name, typed) != NULL))
    g_string_append_printf (near, "%s%s", near->len > 0 ? ", " : "", name);
}

static gboolean
is_called (const SeptetAlphabet *alphabet, const char *name)
{
  int id;

  return g_ascii_strcasecmp (name, alphabet->name) == 0 ||
         (g_ascii_isdigit (name[0]) && septet_parse_number (name, G_MAXUINT8, &id, NULL) &&
          id == alphabet->id);
}

static const char *
find_revision (const char *name)
{
  for (guint r = 0; r < septet_n_revisions; r++)
    for (guint i = 0; i < septet_revisions[r].n_alphabets; i++)
      if (is_called (&septet_revisions[r].alphabets[i], name))
        return septet_revisions[r].name;
  return NULL;
}

static void
fail_unknown (SeptetCatalog *self, const char *name, GError **error)
{
  g_autoptr (GString) near = g_string_new (NULL);
  g_autofree char *quoted = septet_quote (name);
  const char *revision = find_revision (name);

  append_if_near (near, name, self->ucs2.name, "");
  for (guint i = 0; i < self->n_alphabets; i++)
    append_if_near (near, name, self->alphabets[i]->name, self->alphabets[i]->title);

  if (revision != NULL)
    septet_fail (error, SEPTET_ERROR_OPTION,
                 _ ("There is no alphabet %s in the revision %s. The revision %s has it"), quoted,
                 self->revision->name, revision);
  else if (near->len > 0)
    septet_fail (error, SEPTET_ERROR_OPTION, _ ("There is no alphabet %s. Near names: %s"), quoted,
                 near->str);
  else
    septet_fail (error, SEPTET_ERROR_OPTION,
                 _ ("There is no alphabet %s. “septet-cli alphabets” lists them"), quoted);
}

/**
 * septet_catalog_find:
 * @self: a catalog
 * @name: the name of an alphabet, or its id, as in `0x13`
 * @error: return location for an error, which lists names near to @name
 *
 * Returns: (transfer none): the alphabet, or %NULL
 */
const SeptetAlphabet *
septet_catalog_find (SeptetCatalog *self, const char *name, GError **error)
{
  for (guint i = 0; i < self->n_alphabets; i++)
    if (is_called (self->alphabets[i], name))
      return self->alphabets[i];

  /* Finding a name to suggest is slow, and a table asks for each of its cells. */
  if (error != NULL)
    fail_unknown (self, name, error);
  return NULL;
}

static const SeptetEncoding *
find_pair (SeptetCatalog *self, const char *name, const char *plus, GError **error)
{
  g_autofree char *first = g_strndup (name, (gsize) (plus - name));
  const SeptetAlphabet *locking = septet_catalog_find (self, first, error);
  const SeptetAlphabet *single =
      locking != NULL ? septet_catalog_find (self, plus + 1, error) : NULL;

  if (single == NULL)
    return NULL;

  if (locking->family == SEPTET_FAMILY_DRAFT || single->family == SEPTET_FAMILY_DRAFT)
    septet_fail (error, SEPTET_ERROR_OPTION,
                 _ ("A draft alphabet cannot be paired with another table"));
  else if (!septet_catalog_has_locking_table (self, locking->id))
    septet_fail (error, SEPTET_ERROR_OPTION, _ ("%s has no locking shift table"), locking->name);
  else
    return &self->pairs[locking->id][single->id];
  return NULL;
}

static const SeptetEncoding *
find_encoding (SeptetCatalog *self, const char *name, GError **error)
{
  const char *plus = strchr (name, '+');
  const SeptetAlphabet *alphabet;

  if (g_ascii_strcasecmp (name, self->ucs2.name) == 0)
    return &self->ucs2;
  if (plus != NULL)
    return find_pair (self, name, plus, error);

  alphabet = septet_catalog_find (self, name, error);
  if (alphabet == NULL)
    return NULL;
  if (alphabet->family == SEPTET_FAMILY_DRAFT)
    return septet_catalog_get_draft (self, alphabet->id);
  return &self->pairs[septet_catalog_has_locking_table (self, alphabet->id) ? alphabet->id : 0]
                     [alphabet->id];
}

gboolean
septet_catalog_parse_encoding (SeptetCatalog *self,
                               const char *name,
                               const SeptetEncoding **encoding,
                               GError **error)
{
  gboolean automatic = g_ascii_strcasecmp (name, "auto") == 0;
  const SeptetEncoding *found = automatic ? NULL : find_encoding (self, name, error);

  if (automatic || found != NULL)
    *encoding = found;
  return automatic || found != NULL;
}

gboolean
septet_catalog_switch_revision (SeptetCatalog **catalog,
                                const SeptetEncoding **encoding,
                                const char *revision,
                                GError **error)
{
  g_autoptr (SeptetCatalog) other = septet_catalog_with_revision (*catalog, revision, error);
  const SeptetEncoding *counterpart = NULL;

  if (other == NULL)
    return FALSE;

  /* By its id first, since an alphabet from a mapping file may have no name in one revision. */
  if (*encoding != NULL && septet_encoding_is_draft (*encoding))
    counterpart = septet_catalog_get_draft (other, (*encoding)->locking->id);
  if (*encoding != NULL && counterpart == NULL &&
      !septet_catalog_parse_encoding (other, (*encoding)->name, &counterpart, error))
    return FALSE;

  *encoding = counterpart;
  septet_catalog_unref (*catalog);
  *catalog = g_steal_pointer (&other);
  return TRUE;
}
