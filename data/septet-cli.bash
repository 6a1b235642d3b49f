# Bash completion for septet-cli. Commands, options and alphabets come from the program itself.
# shellcheck shell=bash

_septet_cli_alphabets() {
  "$1" alphabets 2>/dev/null | awk 'NR > 1 && /^0x/ { print $2 }'
}

# Prints the values of option $3 of command $2.
_septet_cli_values() {
  case $2:$3 in
    decode:--alphabet) _septet_cli_alphabets "$1" ;;
    *:--alphabet) echo auto ucs2 && _septet_cli_alphabets "$1" ;;
    decode:--as)
      echo auto submit deliver status-report command submit-report deliver-report cbs ussd
      echo payload septets ucs2 smpp
      ;;
    *:--as) echo sms cbs ussd ;;
    *:--bidi) echo sms unicode ;;
    *:--class) echo 0 1 2 3 ;;
    encode:--format) echo hex at json pcap ;;
    count:--format) echo text json ;;
    decode:--format) echo text json pcap ;;
    alphabets:--format) echo text json mapping ;;
    *:--profile) echo draft published basic ;;
    decode:--smsc) echo auto yes no ;;
  esac
}

_septet_cli() {
  local program=${1/#\~/$HOME} word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]}
  local commands command='' help='' words='' files='' other

  # Bash splits --option=value into three words.
  if [[ $word == = ]]; then
    word=
  elif [[ $before == = ]]; then
    before=${COMP_WORDS[COMP_CWORD - 2]}
  fi

  commands=$("$program" --help 2>/dev/null | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')
  for other in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    if [[ $'\n'$commands$'\n' == *$'\n'"$other"$'\n'* ]]; then
      command=$other
      help=$("$program" "$command" --help 2>/dev/null)
      break
    fi
  done

  if [[ $before =~ ^(--file|--mapping|--output|-o)$ ]]; then
    files=yes
  elif [[ -z $command ]]; then
    words="$commands --help --mapping --version"
  elif [[ $help == *" $before="* ]]; then
    words=$(_septet_cli_values "$program" "$command" "$before")
  elif [[ $word == -* ]]; then
    words=$(sed -n 's/^  \(-., \)\{0,1\}\(--[a-z0-9-]*\).*/\2/p' <<<"$help")
  elif [[ $command == alphabets ]]; then
    words=$(_septet_cli_alphabets "$program")
  elif [[ $command == decode ]]; then
    files=yes
  fi

  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
  # With no replies, this makes Readline complete file names.
  [[ -z $files ]] || compopt -o default 2>/dev/null
}

complete -F _septet_cli septet-cli
