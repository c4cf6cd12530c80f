# histx for bash, hook version 1. `histx init bash` prints it.
_histx_ignore=@IGNORE@
_histx_log=${XDG_DATA_HOME:-$HOME/.local/share}/histx/log.jsonl
if [[ -z ${_histx_session-} ]]; then
  printf -v _histx_session '%x%04x%04x%04x%04x' $$ $RANDOM $RANDOM $RANDOM $((${SRANDOM:-$RANDOM} & 65535))
  _histx_count=0
fi

__histx_run() {
  local -x HISTX_SHELL=bash HISTX_SESSION=$_histx_session HISTX_HISTFILE=${HISTFILE-}
  if type -P histx >/dev/null; then command histx "$@"; else @PROGRAM@ "$@"; fi
}

function histx {
  # In a subshell `history -a` would write commands that this shell later writes again.
  if [[ $- != *i* || ${BASHPID:-$$} != "$$" || $BASH_SUBSHELL != 0 || -z ${HISTFILE-} ]]; then
    __histx_run "$@"
    return
  fi
  local before= result=0
  # Reloading discards what is not saved, so it must not follow a flush that failed.
  builtin history -a && before=$(command ls -iL -- "$HISTFILE" 2>/dev/null)
  HISTX_RELOADS=${before:+1} __histx_run "$@" || result=$?
  if [[ $before && -r $HISTFILE && $before != "$(command ls -iL -- "$HISTFILE" 2>/dev/null)" ]]; then
    builtin history -c
    builtin history -r
  fi
  return $result
}

__histx_quote() {
  local text=${1//\\/\\\\} code character escape
  text=${text//\"/\\\"}
  text=${text//$'\n'/\\n}
  if [[ $text == *[[:cntrl:]]* ]]; then
    for ((code = 1; code < 32; code++)); do
      printf -v escape '\\%03o' $code
      printf -v character "$escape"
      printf -v escape '\\u%04x' $code
      text=${text//"$character"/"$escape"}
    done
  fi
  quoted=\"$text\"
}

# Runs in PS0, before the command can change the directory or the history list.
__histx_capture() {
  local now=${EPOCHREALTIME-}
  [[ $now ]] || printf -v now '%(%s)T000000' -1
  printf '%s %s\x1f' "${now//[!0-9]/}" "$PWD"
  [[ -o history ]] && HISTTIMEFORMAT='%s ' builtin history 1
}

# Takes a capture, and the exit status and last argument if it is the last command before this prompt.
__histx_record() {
  local started=${1%% *} cwd=${1#* } listed=${1#*$'\x1f'} quoted line pattern
  cwd=${cwd%%$'\x1f'*}
  [[ ${listed:0:48} =~ ^\ *([0-9]+)[\ *]\ ([0-9]+)\  ]] || return 0
  local number=${BASH_REMATCH[1]} saved=${BASH_REMATCH[2]} text=${listed:${#BASH_REMATCH[0]}}

  # bash does not say why it left a line out of its list. A repeat ends in the argument that the last command did.
  if ((saved < _histx_prompted - 1)) || { ((number < _histx_next)) && [[ ${HISTCONTROL-} != *erasedups* || $listed == "${_histx_listed-}" ]]; }; then
    [[ ${HISTCONTROL-}${HISTIGNORE-} =~ dups|both|\& && $text == "${_histx_text-}" ]] || return 0
    [[ ! ${HISTCONTROL-} =~ space|both && -z ${HISTIGNORE-} ]] ||
      [[ ${3-} && $3 == "${_histx_argument-}" && $text == *"${3##*/}"* ]] || return 0
  fi
  _histx_listed=$listed _histx_text=$text _histx_argument=${3-} _histx_next=$((number + 1))
  [[ $text == ' '* ]] && return 0
  for pattern in ${_histx_ignore[@]+"${_histx_ignore[@]}"}; do [[ $text =~ $pattern ]] && return 0; done

  __histx_quote "$text"
  line="{\"v\":1,\"id\":\"$_histx_session-$((++_histx_count))\",\"entry\":$quoted,\"ts\":$((started / 1000000))"
  if (($# > 1)); then
    local elapsed=$((now > started ? (now - started) / 1000 : 0))
    printf -v line '%s,"duration":%d.%03d,"exit":%d' "$line" $((elapsed / 1000)) $((elapsed % 1000)) "$2"
  fi
  __histx_quote "$cwd"
  line+=",\"cwd\":$quoted,$_histx_origin}"

  [[ -f $_histx_log ]] || (umask 077 && command mkdir -p -- "${_histx_log%/*}" && : >>"$_histx_log")
  # Lines from several shells stay apart only if each is one write, and bash writes a long line in pieces.
  if ((${#line} < 1000)); then
    printf '%s\n' "$line" >>"$_histx_log"
  else
    printf '%s\n' "$line" | command dd obs=$((${#line} + 1)) >>"$_histx_log"
  fi
} 2>/dev/null

__histx_prompt() {
  local result=$? argument=$1 LC_ALL=C now=${EPOCHREALTIME-} capture bang='\!' last=$((${#_histx_captures[@]} - 1)) index=0
  [[ $now ]] || printf -v now '%(%s)T000000' -1
  now=${now//[!0-9]/}
  for capture in ${_histx_captures[@]+"${_histx_captures[@]}"}; do
    if ((index++ == last)); then __histx_record "$capture" "$result" "$argument"; else __histx_record "$capture"; fi
  done
  _histx_captures=() _histx_prompted=$((now / 1000000)) _histx_next=${bang@P}
  [[ ${PS0-} == *__histx_capture* ]] || PS0=$_histx_ps0${PS0-}
  return $result
}

__histx_recall() {
  local reply key=redraw-current-line
  reply=$(__histx_run recall --widget --query="$READLINE_LINE" && printf .)
  if [[ $reply == *. ]]; then
    [[ $reply == run* ]] && key=accept-line
    reply=${reply#*$'\n'}
    READLINE_LINE=${reply%$'\n'.}
    READLINE_POINT=${#READLINE_LINE}
  fi
  bind "\"\\C-x\\C-_b\": $key"
}

__histx_start() {
  local quoted LC_ALL=C keymap prompt='__histx_prompt "$_"'
  __histx_quote "$HOSTNAME"
  _histx_origin="\"host\":$quoted"
  __histx_quote "${USER:-${LOGNAME:-$(command id -un)}}"
  _histx_origin+=",\"user\":$quoted,\"session\":\"$_histx_session\""

  # A prompt string can keep a result only by assigning it, and as a key of an empty table it prints nothing.
  declare -gA _histx_nothing=()
  _histx_ps0='${_histx_ps0:+${_histx_nothing[${_histx_captures[${#_histx_captures[@]}]:=$(__histx_capture)}]-}}'
  if [[ ${PROMPT_COMMAND[*]-} != *__histx_prompt* ]]; then
    _histx_captures=()
    if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 501)); then
      # Each element gets the command's own $?, and assigning to the variable later replaces only the first.
      PROMPT_COMMAND[0]=${PROMPT_COMMAND[0]-}
      PROMPT_COMMAND+=("$prompt")
    else
      PROMPT_COMMAND=$prompt$'\n'${PROMPT_COMMAND-}
    fi
  fi

  # A function bound to a key cannot accept the line, so it decides what a second key does.
  if @CTRL_R@ && [[ -o emacs || -o vi ]] && type -P fzf >/dev/null; then
    for keymap in emacs-standard vi-insert; do
      bind -m $keymap -x '"\C-x\C-_a": __histx_recall'
      bind -m $keymap '"\C-r": "\C-x\C-_a\C-x\C-_b"'
    done
  fi
}

# Recording needs PS0, which came with bash 4.4.
if [[ $- == *i* ]] && ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 404)); then __histx_start; fi
