package cli

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/base/datadir"
	"github.com/antscope/antscope/ui"
)

func manCommand(c console) *cobra.Command {
	return &cobra.Command{
		Use:     "man",
		Short:   "Print the manual page",
		Example: "  antscope man | man -l -",
		Args:    arguments(0, 0),
		RunE:    func(cmd *cobra.Command, _ []string) error { return c.print(manPage(cmd.Root())) },
	}
}

// A roff is a manual page that is being written.
type roff struct{ strings.Builder }

func escapeRoff(text string) string {
	var out strings.Builder
	escapes := strings.NewReplacer(`\`, `\e`, "-", `\-`, "\n", "\n\\&", "`", "'")
	for _, char := range escapes.Replace(text) {
		if char > '~' {
			fmt.Fprintf(&out, `\[u%04X]`, char)
		} else {
			out.WriteRune(char)
		}
	}
	return `\&` + out.String()
}

func (r *roff) macro(name, text string) { fmt.Fprintf(r, ".%s\n%s\n", name, escapeRoff(text)) }

func (r *roff) item(term, meaning string) {
	fmt.Fprintf(r, ".TP\n\\fB%s\\fR\n%s\n", escapeRoff(term), escapeRoff(meaning))
}

// list writes a section. Each item is a term, a tab and its meaning.
func (r *roff) list(title string, items []string) {
	r.WriteString(".SH " + title + "\n")
	for _, item := range items {
		term, meaning, _ := strings.Cut(item, "\t")
		r.item(term, meaning)
	}
}

func (r *roff) describe(cmd *cobra.Command) {
	for paragraph := range strings.SplitSeq(cmp.Or(cmd.Long, cmd.Short+"."), "\n\n") {
		r.macro("PP", paragraph)
	}
	if cmd.HasExample() {
		r.macro("PP\n.nf", cmd.Example)
		r.WriteString(".fi\n")
	}
}

// flags lists a command's flags, and only names those that an earlier command has explained.
func (r *roff) flags(cmd *cobra.Command, explained map[string]bool) {
	var shared []string
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		term := "--" + f.Name
		if f.Name == "help" {
			return
		}
		if explained[term+f.Usage] {
			shared = append(shared, term)
			return
		}
		explained[term+f.Usage] = true
		if f.Shorthand != "" {
			term = "-" + f.Shorthand + ", " + term
		}
		value, usage := pflag.UnquoteUsage(f)
		r.item(strings.TrimSpace(term+" "+value), usage)
	})
	if shared != nil {
		r.macro("PP", "As above: "+strings.Join(shared, ", ")+".")
	}
}

func manPage(root *cobra.Command) string {
	var r roff
	fmt.Fprintf(&r, ".TH ANTSCOPE 1\n.nh\n.ad l\n.SH NAME\nantscope \\- %s\n", strings.ToLower(root.Short))
	isHidden := func(cmd *cobra.Command) bool { return !cmd.IsAvailableCommand() }
	commands := slices.DeleteFunc(slices.Clone(root.Commands()), isHidden)
	r.macro("SH SYNOPSIS", root.UseLine())
	for _, cmd := range commands {
		r.macro("br", cmd.UseLine())
	}
	r.WriteString(".SH DESCRIPTION\n")
	r.describe(root)
	explained := map[string]bool{}
	r.WriteString(".SH OPTIONS\n")
	r.flags(root, explained)
	r.WriteString(".SH COMMANDS\n")
	for _, cmd := range commands {
		r.macro("SS", cmd.UseLine())
		r.describe(cmd)
		r.flags(cmd, explained)
	}
	r.list("KEYS", ui.Keys())
	r.list("ALGORITHMS", algorithmNames())
	r.list("LESSONS", lessonNames())
	r.list("ENVIRONMENT", []string{
		datadir.Variable + "\tA folder in which, and below which, bare instance names are looked up.",
		"NO_COLOR\tIf set, nothing is drawn in colour.",
	})
	r.list(`"EXIT STATUS"`, []string{
		"0\tSuccess.",
		"1\tBad input, or a failed run.",
		"2\tBad usage.",
		"130\tInterrupted.",
	})
	return r.String()
}
