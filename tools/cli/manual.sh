#!/bin/sh
# Prints the man page, made from the command's own help so that the two agree:
#   sh tools/cli/manual.sh build/eveline > docs/eveline.1
set -eu
eveline=$1

# Turns help into roff. The options that every run takes are listed only under `run`.
convert() {
    RUN_HELP=$("$eveline" run --help) awk -v command="$1" '
        function roff(text) {
            gsub(/-/, "\\-", text)
            gsub(/\047/, "\\(aq", text)
            return "\\&" text
        }
        function enter(wanted) {
            if (block == wanted)
                return
            if (block == "code")
                print ".EE\n.RE"
            if (wanted == "code")
                print ".PP\n.RS 4\n.EX"
            if (wanted == "text" && NR > 1)
                print ".PP"
            block = wanted
        }
        /^(Usage:|      ) eveline/ { print ".B " roff(substr($0, 8)) (block ? "" : "\n.br"); next }
        /^$|^Options:/ { enter("gap"); next }
        /^  --/ {
            if (command != "run" && index(ENVIRON["RUN_HELP"], $0)) {
                shared = 1
                next
            }
            label = substr($0, 3, 20)
            sub(/ +$/, "", label)
            print ".TP\n.B " roff(label) "\n" roff(substr($0, 23))
            next
        }
        /^  / { enter("code"); print roff(substr($0, 3)); next }
        { enter("text"); print roff($0) }
        END {
            enter("gap")
            if (shared)
                print ".PP\nIt also takes options of\n.BR run ."
        }'
}

cat <<END
.\\" Written by tools/cli/manual.sh; change the help in the sources instead.
.TH EVELINE 1 "" "$("$eveline" --version)" "User Commands"
.nr HY 0
.nh
.ad l
.SH NAME
eveline \\- emulate the FTDI/Bridgetek EVE display chips
.SH SYNOPSIS
.B eveline
.I command
.RI [ options ]
.br
.B eveline \\-\\-help | \\-\\-version
.SH DESCRIPTION
Runs firmware against an emulated FT80x, FT81x or BT88x, in a window or headless.
The firmware is a script, a program for this computer, an AVR binary or a recorded trace.
Time is virtual, and the chip reports the firmware's mistakes on standard error.
.SH COMMANDS
END
for command in $("$eveline" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p'); do
    echo ".SS $command"
    "$eveline" "$command" --help | convert "$command"
done
cat <<'END'
.SH EXIT STATUS
.TP
.B 0
Success.
.TP
.B 1
An expectation failed, or there was a diagnostic under \-\-strict.
.TP
.B 2
Bad usage, or input that cannot be read.
.TP
.B 128+N
Signal N ended the run.
.SH ENVIRONMENT
.TP
.B NO_COLOR
Turns colour off.
Output that does not go to a terminal is never coloured.
.TP
.BR DISPLAY ", " WAYLAND_DISPLAY ", " SDL_VIDEODRIVER
Without one of these, a run is headless.
.TP
.BI EVELINE_ OPTION
Gives an option of
.B run
to a firmware program that is started by itself: EVELINE_RAM_NOISE=7 is \-\-ram\-noise 7.
.SH SEE ALSO
The manual in share/doc/eveline/docs, where scripts.md describes the script language.
END
