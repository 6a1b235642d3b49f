/* SPDX-License-Identifier: MIT */

/* The row above the editor: whom a message is for, and in which alphabet. */

#include "ui/compose/septet-envelope-bar.h"
#include "model/compose/septet-document-options.h"
#include "report/septet-descriptions.h"
#include "ui/widgets/septet-accessible.h"
#include "ui/widgets/septet-alphabets-list.h"
#include "ui/widgets/septet-page.h"
#include "ui/widgets/septet-widgets.h"

#include <glib/gi18n.h>

struct _SeptetEnvelopeBar
{
  GtkBox parent_instance;

  GtkLabel *address_label;
  GtkEditable *address_entry;
  GtkMenuButton *alphabet_button;
  GtkLabel *encoding_label;
  SeptetAlphabetsList *alphabet_list;
  GtkBox *revisions;
  GtkLabel *draft_badge;
  GtkButton *details_button;
  GtkSizeGroup *label_widths;

  SeptetContext *context;
  SeptetDocument *document;
  GSimpleActionGroup *actions;
  gboolean show_details;
  gboolean showing_address;
};

G_DEFINE_FINAL_TYPE (SeptetEnvelopeBar, septet_envelope_bar, GTK_TYPE_BOX)

static void
on_address_changed (SeptetEnvelopeBar *self)
{
  if (!self->showing_address)
    septet_document_set_option (self->document, "address",
                                gtk_editable_get_text (self->address_entry));
}

static void
on_alphabet_chosen (SeptetEnvelopeBar *self, const char *name)
{
  septet_document_set_option (self->document, "alphabet", name);
  septet_document_set_option (self->document, "mapping", NULL);
  gtk_menu_button_popdown (self->alphabet_button);
  gtk_widget_grab_focus (gtk_widget_get_ancestor (GTK_WIDGET (self), SEPTET_TYPE_PAGE));
}

static void
on_chooser_shown (SeptetEnvelopeBar *self)
{
  gtk_widget_child_focus (GTK_WIDGET (self->alphabet_list), GTK_DIR_TAB_FORWARD);
}

/* A profile guides Auto, so to choose one is to choose Auto. */
static void
on_profile (GSimpleAction *action, GVariant *profile, gpointer data)
{
  SeptetEnvelopeBar *self = data;

  g_settings_set_value (septet_context_get_settings (self->context), "profile", profile);
  septet_document_set_profile (self->document, g_variant_get_string (profile, NULL));
  on_alphabet_chosen (self, NULL);
}

/* Like the profile, it is remembered for new messages. */
static void
on_revision (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  SeptetEnvelopeBar *self = data;
  const char *revision = g_variant_get_string (parameter, NULL);

  septet_document_set_option (self->document, "revision", revision);
  septet_mappings_set_revision (septet_context_get_mappings (self->context), revision);
}

static void
set_state (SeptetEnvelopeBar *self, const char *action, const char *state)
{
  g_simple_action_set_state (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self->actions), action)),
      g_variant_new_string (state));
}

static void
show_revision (SeptetEnvelopeBar *self, const SeptetComposition *composition)
{
  const char *stored = septet_document_get_option (self->document, "revision");
  const char *revision = septet_catalog_get_revision (composition->catalog);
  g_autofree char *about =
      g_strdup_printf (_ ("An alphabet of the draft of %s, which phones do not read"), revision);

  set_state (self, "revision", stored != NULL ? stored : revision);
  septet_alphabets_list_set_revision (self->alphabet_list, revision);
  septet_widget_update_tooltip (GTK_WIDGET (self->draft_badge), about);
  gtk_label_set_label (self->draft_badge, g_str_equal (revision, septet_get_revisions ()[0])
                                              ? _ ("draft")
                                              : _ ("later draft"));
  gtk_widget_set_visible (GTK_WIDGET (self->draft_badge),
                          composition->plan != NULL && septet_plan_is_draft (composition->plan));
}

static void
show_address (SeptetEnvelopeBar *self, const char *error)
{
  GtkEntry *entry = GTK_ENTRY (self->address_entry);
  const char *address = septet_document_get_option (self->document, "address");
  gboolean is_sender =
      g_strcmp0 (septet_document_get_option (self->document, "type"), "deliver") == 0;

  if (g_strcmp0 (gtk_editable_get_text (self->address_entry), address != NULL ? address : "") != 0)
    {
      self->showing_address = TRUE;
      gtk_editable_set_text (self->address_entry, address != NULL ? address : "");
      self->showing_address = FALSE;
    }
  gtk_widget_set_sensitive (GTK_WIDGET (self->address_entry),
                            septet_document_uses_option (self->document, "address"));
  gtk_label_set_label (self->address_label, is_sender ? _ ("_From") : _ ("_To"));
  septet_widget_set_name (GTK_WIDGET (self->address_entry),
                          gtk_label_get_text (self->address_label));
  septet_widget_set_error (GTK_WIDGET (self->address_entry), error);
  septet_widget_update_tooltip (GTK_WIDGET (self->address_entry), error);

  /* To unset an icon that was never set would make room for one. */
  if (error != NULL || gtk_entry_get_icon_name (entry, GTK_ENTRY_ICON_SECONDARY) != NULL)
    gtk_entry_set_icon_from_icon_name (entry, GTK_ENTRY_ICON_SECONDARY,
                                       error != NULL ? "dialog-error-symbolic" : NULL);
}

static void
show_alphabet (SeptetEnvelopeBar *self, const SeptetComposition *composition, const char *error)
{
  SeptetPlan *plan = composition->plan;
  const char *alphabet = septet_document_get_option (self->document, "alphabet");
  const char *profile = septet_document_get_option (self->document, "profile");
  g_autofree char *title =
      alphabet != NULL || plan != NULL
          ? septet_describe_encoding (composition->catalog,
                                      alphabet != NULL ? alphabet : septet_plan_get_alphabet (plan))
          : NULL;
  g_autofree char *automatic =
      title != NULL ? g_strdup_printf (_ ("Auto: %s"), title) : g_strdup (_ ("Auto"));
  /* Translators: what a screen reader calls the alphabet chooser, with the choice. */
  g_autofree char *name =
      g_strdup_printf (_ ("Alphabet: %s"), alphabet != NULL ? title : automatic);

  gtk_label_set_label (self->encoding_label, alphabet != NULL ? title : automatic);
  septet_widget_set_name (GTK_WIDGET (self->alphabet_button), name);
  septet_widget_set_error (GTK_WIDGET (self->alphabet_button), error);
  septet_alphabets_list_set_current (self->alphabet_list, alphabet);
  set_state (self, "profile", alphabet != NULL ? "" : profile != NULL ? profile : "draft");
}

void
septet_envelope_bar_show (SeptetEnvelopeBar *self,
                          SeptetDocument *document,
                          const SeptetComposition *composition)
{
  const char *address_error = g_hash_table_lookup (composition->option_errors, "address");
  const char *alphabet_error = g_hash_table_lookup (composition->option_errors, "alphabet");
  const char *revision_error = g_hash_table_lookup (composition->option_errors, "revision");
  guint n_elsewhere = g_hash_table_size (composition->option_errors) - (address_error != NULL) -
                      (alphabet_error != NULL) - (revision_error != NULL);

  self->document = document;
  show_address (self, address_error);
  show_alphabet (self, composition, alphabet_error != NULL ? alphabet_error : revision_error);
  show_revision (self, composition);
  septet_widget_set_error (GTK_WIDGET (self->details_button),
                           n_elsewhere > 0 ? _ ("A field has a bad value") : NULL);
}

void
septet_envelope_bar_set_compact (SeptetEnvelopeBar *self, gboolean compact)
{
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self),
                                  compact ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL);
  gtk_size_group_set_mode (self->label_widths,
                           compact ? GTK_SIZE_GROUP_HORIZONTAL : GTK_SIZE_GROUP_NONE);
  gtk_widget_set_hexpand (GTK_WIDGET (self->address_entry), compact);
}

void
septet_envelope_bar_set_context (SeptetEnvelopeBar *self, SeptetContext *context)
{
  self->context = context;
  septet_alphabets_list_set_context (self->alphabet_list, context);
}

static void
septet_envelope_bar_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  SeptetEnvelopeBar *self = SEPTET_ENVELOPE_BAR (object);

  if (self->show_details == g_value_get_boolean (value))
    return;

  self->show_details = g_value_get_boolean (value);
  g_object_notify_by_pspec (object, pspec);
}

static void
septet_envelope_bar_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  g_value_set_boolean (value, SEPTET_ENVELOPE_BAR (object)->show_details);
}

static void
septet_envelope_bar_finalize (GObject *object)
{
  g_object_unref (SEPTET_ENVELOPE_BAR (object)->actions);

  G_OBJECT_CLASS (septet_envelope_bar_parent_class)->finalize (object);
}

static void
septet_envelope_bar_class_init (SeptetEnvelopeBarClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->set_property = septet_envelope_bar_set_property;
  object_class->get_property = septet_envelope_bar_get_property;
  object_class->finalize = septet_envelope_bar_finalize;
  g_object_class_install_property (
      object_class, 1,
      g_param_spec_boolean ("show-details", NULL, NULL, FALSE,
                            G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY | G_PARAM_STATIC_STRINGS));

  g_type_ensure (SEPTET_TYPE_ALPHABETS_LIST);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               SEPTET_RESOURCE ("compose/septet-envelope-bar.ui"));
  gtk_widget_class_bind_template_child (widget_class, SeptetEnvelopeBar, address_label);
  gtk_widget_class_bind_template_child (widget_class, SeptetEnvelopeBar, address_entry);
  gtk_widget_class_bind_template_child (widget_class, SeptetEnvelopeBar, alphabet_button);
  gtk_widget_class_bind_template_child (widget_class, SeptetEnvelopeBar, encoding_label);
  gtk_widget_class_bind_template_child (widget_class, SeptetEnvelopeBar, alphabet_list);
  gtk_widget_class_bind_template_child (widget_class, SeptetEnvelopeBar, revisions);
  gtk_widget_class_bind_template_child (widget_class, SeptetEnvelopeBar, draft_badge);
  gtk_widget_class_bind_template_child (widget_class, SeptetEnvelopeBar, details_button);
  gtk_widget_class_bind_template_child (widget_class, SeptetEnvelopeBar, label_widths);
  gtk_widget_class_bind_template_callback (widget_class, on_address_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_alphabet_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_chooser_shown);
}

static void
septet_envelope_bar_init (SeptetEnvelopeBar *self)
{
  static const GActionEntry entries[] = { { "profile", on_profile, "s", "''" },
                                          { "revision", on_revision, "s", "''" } };

  self->actions = g_simple_action_group_new ();
  g_action_map_add_action_entries (G_ACTION_MAP (self->actions), entries, G_N_ELEMENTS (entries),
                                   self);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "envelope", G_ACTION_GROUP (self->actions));

  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_widget_set_direction (GTK_WIDGET (gtk_editable_get_delegate (self->address_entry)),
                            GTK_TEXT_DIR_LTR);
  for (const char *const *revision = septet_get_revisions (); *revision != NULL; revision++)
    gtk_box_append (self->revisions,
                    g_object_new (GTK_TYPE_TOGGLE_BUTTON, "name", *revision, "label", *revision,
                                  "action-target", g_variant_new_string (*revision), "action-name",
                                  "envelope.revision", NULL));
}
