/* SPDX-License-Identifier: MIT */

/* Finding where the text of a message ends, in a transcript that is in text mode. */

#include "import/guess/septet-strings-private.h"
#include "import/log/septet-lead-private.h"
#include "import/log/septet-text-mode-private.h"
#include "import/log/septet-unescape-private.h"

#define DEFAULT_USSD_DCS 15

/* A body takes no more lines once it is this long, which is ten segments of UTF-16 in hex. */
#define MAX_GROWING_SIZE 2680

/* How many blank lines, or lines of another part of a log, may come before more of a body. */
#define MAX_LINES_BETWEEN 3

/* Why a body ends where it does. */
typedef enum
{
  END_CERTAIN, /* by a length, a closing mark or the modem's next line */
  END_ASSUMED,
  END_DOUBTFUL, /* what follows could be more of it */
} End;

void
septet_text_mode_init (SeptetTextMode *self, SeptetSink *sink)
{
  *self = (SeptetTextMode){ sink, .lead = g_string_new (NULL), .body = g_string_new (NULL) };
}

void
septet_text_mode_clear (SeptetTextMode *self)
{
  g_clear_pointer (&self->header.hint.envelope, septet_envelope_unref);
  g_string_free (self->lead, TRUE);
  g_string_free (self->body, TRUE);
}

static gboolean
is_ussd (const SeptetTextMode *self)
{
  return self->kind == SEPTET_AT_USSD_REPLY || self->kind == SEPTET_AT_USSD_REQUEST;
}

static gboolean
is_typed (const SeptetTextMode *self)
{
  return self->kind == SEPTET_AT_SEND || self->kind == SEPTET_AT_WRITE;
}

/* No OK follows these. */
static gboolean
is_unsolicited (const SeptetTextMode *self)
{
  return self->kind == SEPTET_AT_DELIVERED || self->kind == SEPTET_AT_BROADCAST;
}

static gboolean
is_hex (const char *text, gsize size)
{
  return size > 0 && strspn (text, "0123456789abcdefABCDEF") >= size;
}

static void
add_problem (SeptetPdu *pdu, SeptetSeverity severity, const char *message)
{
  septet_problems_add (&pdu->problems, severity, (SeptetSpan){ 0 }, "%s", message);
}

static void
check_end (const SeptetTextMode *self, SeptetPdu *pdu, End end)
{
  guint length = pdu->body.unit_bits == 8 && pdu->body.code_page != SEPTET_CODE_PAGE_NONE
                     ? pdu->body.n_units
                     : G_MAXUINT;

  if (end == END_ASSUMED && is_ussd (self))
    add_problem (pdu, SEPTET_SEVERITY_ERROR,
                 _ ("The string has no closing quotation mark, so it may be cut short"));
  else if (end == END_ASSUMED && self->n_lines == 0)
    add_problem (pdu, SEPTET_SEVERITY_ERROR, _ ("No text follows the line that announces it"));
  else if (self->header.length > 0 && length + self->n_lines < (guint) self->header.length &&
           length < G_MAXUINT)
    septet_problems_add (&pdu->problems, SEPTET_SEVERITY_WARNING, (SeptetSpan){ 0 },
                         _ ("The modem gave the length %d, but the text has %u"),
                         self->header.length, length);
  else if (end == END_DOUBTFUL || (end == END_ASSUMED && self->n_lines > 1))
    septet_problems_add (&pdu->problems, SEPTET_SEVERITY_WARNING, (SeptetSpan){ 0 },
                         _ ("Nothing marks the end of the text; it is taken to end with line %u"),
                         pdu->framing.last_line);
}

static void
finish (SeptetTextMode *self, End end)
{
  SeptetHint *hint = &self->header.hint;
  SeptetPdu *pdu;

  /* The line ends were only mixed, and that OK was the modem's after all. */
  if (self->size_before_result > 0)
    {
      g_string_truncate (self->body, self->size_before_result);
      hint->last_line = self->line_before_result;
      end = END_CERTAIN;
    }

  /* What follows a blank line is more likely prose than the message, if no OK closes it. */
  if (end == END_ASSUMED && self->paragraph_size > 0 && !is_ussd (self))
    {
      g_string_truncate (self->body, self->paragraph_size);
      hint->last_line = self->paragraph_line;
    }

  /* A command that the modem refused never had a text. */
  if (!is_typed (self) || (self->n_lines > 0 && !self->needs_proof))
    {
      pdu = self->header.has_body
                ? septet_strings_read (self->sink->options, self->body, self->cscs, hint)
                : septet_guess_pdu (self->sink->options, (const guint8 *) "", 0, hint);
      check_end (self, pdu, end);
      septet_sink_add (self->sink, pdu);
    }

  g_clear_pointer (&hint->envelope, septet_envelope_unref);
  self->open = FALSE;
}

void
septet_text_mode_close (SeptetTextMode *self)
{
  if (self->open)
    finish (self, END_ASSUMED);
}

/* The quotation mark that a logger put before the modem's words, or NUL. */
static char
get_opening_quote (const GString *lead)
{
  if (lead->len == 0 || strchr ("\"'", lead->str[lead->len - 1]) == NULL)
    return '\0';
  return lead->str[lead->len - 1];
}

static void
append (SeptetTextMode *self, const char *text, gsize size, guint number)
{
  gboolean wraps = self->body->len >= 32 && self->n_blanks == 0 &&
                   is_hex (self->body->str, self->body->len) && is_hex (text, size);

  if (self->n_lines > 0 && self->n_blanks > 0 && self->paragraph_size == 0)
    {
      self->paragraph_size = self->body->len;
      self->paragraph_line = self->header.hint.last_line;
    }
  for (guint i = 0; self->n_lines > 0 && !wraps && i <= self->n_blanks; i++)
    g_string_append_c (self->body, '\n');

  if (self->escaped && get_opening_quote (self->lead) != '\0')
    septet_unescape_append_text (text, size, self->body);
  else
    g_string_append_len (self->body, text, (gssize) size);
  self->header.hint.last_line = number;
  self->n_lines += !wraps;
  self->n_blanks = self->n_foreign = 0;
}

static void
start_ussd (SeptetTextMode *self, const SeptetAtLine *line, guint number)
{
  const SeptetAtArgument *string = septet_at_line_get (line, 1);
  int dcs = septet_at_line_get (line, 2)->number;

  self->header.hint.type = SEPTET_PDU_USSD;
  self->header.hint.dcs = dcs >= 0 && dcs <= G_MAXUINT8 ? dcs : DEFAULT_USSD_DCS;
  append (self, string->text, string->size, number);
  if (!line->is_open)
    finish (self, END_CERTAIN);
}

/* What is dialled in plain text is no message, and needs no reading. */
static gboolean
has_ussd_string (const SeptetAtLine *line, SeptetCscs cscs)
{
  const SeptetAtArgument *string = septet_at_line_get (line, 1);

  if (line->kind == SEPTET_AT_USSD_REQUEST)
    return is_hex (string->text, string->size) && string->size % 2 == 0 &&
           (strspn (string->text, "0123456789") < string->size || string->size >= 16 ||
            cscs > SEPTET_CSCS_TEXT);
  return line->kind == SEPTET_AT_USSD_REPLY && (string->size > 0 || line->is_open);
}

static SeptetCscs
parse_cscs (const SeptetAtArgument *name)
{
  return g_ascii_strncasecmp (name->text, "UCS2", 4) == 0 ||
                 g_str_has_prefix (name->text, "0055004300530032")
             ? SEPTET_CSCS_UCS2
         : g_ascii_strncasecmp (name->text, "HEX", 3) == 0 ||
                 g_str_has_prefix (name->text, "484558") ||
                 g_str_has_prefix (name->text, "004800450058")
             ? SEPTET_CSCS_HEX
             : SEPTET_CSCS_TEXT;
}

gboolean
septet_text_mode_start (SeptetTextMode *self,
                        const SeptetAtLine *line,
                        const SeptetPiece *piece,
                        const char *lead)
{
  SeptetTextHeader header = { SEPTET_HINT_NONE, -1, TRUE };
  SeptetCscs cscs =
      self->sink->options->cscs != SEPTET_CSCS_AUTO ? self->sink->options->cscs : self->cscs;

  if (line->kind == SEPTET_AT_CHARSET && line->n_arguments == 1 && line->arguments[0].size > 0)
    {
      self->cscs_if_refused = self->cscs;
      self->cscs = parse_cscs (&line->arguments[0]);
      self->awaits_cscs_result = TRUE;
    }
  if (!has_ussd_string (line, cscs) && !septet_text_header_read (line, &cscs, &header))
    return FALSE;

  septet_text_mode_close (self);
  *self = (SeptetTextMode){
    .sink = self->sink,
    .cscs = cscs,
    .line_ends_in_cr = self->line_ends_in_cr,
    .open = TRUE,
    .escaped = piece->ending != '\0',
    .kind = line->kind,
    .header = header,
    .lead = self->lead,
    .body = self->body,
    .has_own_line_ends = self->line_ends_in_cr && piece->ending == '\0',
  };
  self->header.hint.line = piece->number;
  g_string_truncate (self->body, 0);
  g_string_truncate (self->lead, 0);
  g_string_append_len (self->lead, lead, (gssize) strnlen (lead, (gsize) (line->start - lead)));
  self->needs_proof = self->lead->len > 0;

  if (is_ussd (self))
    start_ussd (self, line, piece->number);
  else if (!header.has_body)
    finish (self, END_CERTAIN);
  return TRUE;
}

static gboolean
is_result (const char *text, gsize size)
{
  return (size == 2 && strncmp (text, "OK", 2) == 0) ||
         (size == 5 && strncmp (text, "ERROR", 5) == 0);
}

/* A command, a response such as “+CMTI: …”, or a vendor's such as “^RSSI:…”. */
static gboolean
is_traffic (const char *text, gsize size)
{
  gsize name = size > 0 && strchr ("+^", text[0]) != NULL
                   ? strspn (text + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ ")
                   : 0;

  return (name >= 3 && text[name + 1] == ':') || g_ascii_strncasecmp (text, "AT+", 3) == 0 ||
         (size == 2 && strncmp (text, "AT", 2) == 0) ||
         (size == 4 && strncmp (text, "RING", 4) == 0);
}

static gboolean
has_its_length (const SeptetTextMode *self)
{
  gsize length = (gsize) self->header.length;

  if (self->header.length < 0)
    return FALSE;
  if (is_hex (self->body->str, self->body->len) && self->body->len != length)
    return self->body->len == 2 * length || self->body->len >= 4 * length;
  return (g_utf8_validate (self->body->str, -1, NULL) ? (gsize) g_utf8_strlen (self->body->str, -1)
                                                      : self->body->len) +
             self->n_lines >
         length;
}

static gboolean
extend_ussd (SeptetTextMode *self, const char *text, gsize size, guint number)
{
  int dcs;
  const char *end = septet_at_find_string_end (text, &dcs);

  if (end == NULL &&
      (is_traffic (text, size) || is_result (text, size) || self->body->len > MAX_GROWING_SIZE))
    {
      finish (self, END_ASSUMED);
      return FALSE;
    }

  append (self, text, end != NULL ? (gsize) (end - text) : size, number);
  self->header.hint.dcs = dcs >= 0 ? dcs : self->header.hint.dcs;
  if (end != NULL)
    finish (self, END_CERTAIN);
  return TRUE;
}

static gboolean
extend_body (SeptetTextMode *self, const char *text, gsize size, const SeptetPiece *piece)
{
  /* The first line is the text even if that is “OK”. */
  gboolean is_first =
      self->n_lines == 0 && (self->n_blanks == 0 || is_unsolicited (self)) && !is_typed (self);
  gboolean sent = piece->ending == SEPTET_CTRL_Z && is_typed (self);
  gboolean is_modems = is_traffic (text, size) ? !is_first || g_str_has_prefix (text, "+CM")
                                               : is_result (text, size) && !is_first;

  self->needs_proof &=
      !sent && !g_str_has_prefix (text, "+CMG") && !g_str_has_prefix (text, "+CMS");
  if (is_modems && !sent && !(self->goes_on && is_result (text, size)))
    {
      finish (self, END_CERTAIN);
      return FALSE;
    }

  /* Nothing closes an unsolicited text, so what follows a blank line is more likely prose. */
  if (size > 0 && self->n_lines > 0 && self->n_blanks > 0 && is_unsolicited (self) &&
      self->header.length < 0 && !self->goes_on)
    {
      finish (self, END_DOUBTFUL);
      return FALSE;
    }

  if (self->line_ends_in_cr)
    self->size_before_result = 0;
  else if (is_modems && !sent && self->size_before_result == 0)
    {
      self->size_before_result = self->body->len;
      self->line_before_result = self->header.hint.last_line;
    }

  self->goes_on = self->has_own_line_ends && !self->line_ends_in_cr && piece->ending == '\0' &&
                  (size > 0 || self->goes_on) && !is_typed (self);
  if (size > 0)
    append (self, text, size, piece->number);
  else
    self->n_blanks += piece->ending != SEPTET_CTRL_Z;

  if (sent || (self->n_lines > 0 && has_its_length (self)) || self->header.length == 0 ||
      (self->n_lines > 0 && is_unsolicited (self) && self->header.length < 0 &&
       piece->ending == '\r'))
    finish (self, END_CERTAIN);
  else if (self->body->len > MAX_GROWING_SIZE || self->n_blanks > MAX_LINES_BETWEEN)
    finish (self, END_ASSUMED);
  return TRUE;
}

/* In a log, nothing tells more of an unsolicited text from the next entry. */
static gboolean
is_foreign (const SeptetTextMode *self, const char *line, const char *rest)
{
  if (rest == NULL)
    return septet_lead_starts_alike (line, self->lead->str) ||
           (is_typed (self) && g_str_has_suffix (line, "> "));
  return is_unsolicited (self) && self->n_lines > 0 && self->header.length < 0 && !self->escaped &&
         septet_lead_starts_alike (line, self->lead->str) && *rest != '\0';
}

gboolean
septet_text_mode_extend (SeptetTextMode *self, const SeptetPiece *piece)
{
  const char *rest = piece->is_first ? septet_lead_skip (piece->text, self->lead->str) : NULL;
  char quote = get_opening_quote (self->lead);
  gsize size;

  self->needs_proof &= !g_str_has_suffix (piece->text, "> ");
  if (piece->is_first && is_foreign (self, piece->text, rest))
    {
      if (rest != NULL && !is_traffic (rest, strlen (rest)) && !is_result (rest, strlen (rest)))
        finish (self, END_DOUBTFUL);
      else if (rest != NULL || ++self->n_foreign > MAX_LINES_BETWEEN ||
               (self->n_lines > 0 && is_unsolicited (self)))
        septet_text_mode_close (self);
      return FALSE;
    }

  rest = rest != NULL ? rest : piece->text;
  self->needs_proof &= rest[0] != '>';
  while (is_typed (self) && rest[0] == '>')
    rest += rest[1] == ' ' ? 2 : 1;

  size = strlen (rest);
  size -= quote != '\0' && piece->ending == '\0' && size > 0 && rest[size - 1] == quote &&
          !is_ussd (self);

  /* After the last line end that is spelled out stands only the logger's own punctuation. */
  if (!piece->is_first && piece->ending == '\0' && rest[strspn (rest, " \"',;)]}")] == '\0' &&
      !(is_ussd (self) && *rest == '"'))
    return TRUE;
  if (is_typed (self) && size == 0 && self->n_lines == 0)
    return TRUE;
  return is_ussd (self) ? extend_ussd (self, rest, size, piece->number)
                        : extend_body (self, rest, size, piece);
}

void
septet_text_mode_join (SeptetTextMode *self, const SeptetPiece *piece, gboolean is_followed)
{
  gboolean is_closed =
      !is_unsolicited (self) && !is_typed (self) && g_str_has_suffix (piece->text, " OK");
  g_autofree char *body =
      g_strndup (piece->text, strlen (piece->text) - (is_closed ? strlen (" OK") : 0));

  self->needs_proof = !is_followed;
  septet_text_mode_extend (self, &(SeptetPiece){ body, piece->number, FALSE, piece->ending });
  if (self->open && (is_closed || is_followed))
    finish (self, END_CERTAIN);
}

void
septet_text_mode_note_result (SeptetTextMode *self, const char *text)
{
  if (!self->awaits_cscs_result)
    return;

  if (strstr (text, "ERROR") != NULL)
    self->cscs = self->cscs_if_refused;
  self->awaits_cscs_result =
      strstr (text, "OK") == NULL && strstr (text, "AT") == NULL && strstr (text, "ERROR") == NULL;
}
