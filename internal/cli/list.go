package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/datadir"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/lesson"
	"github.com/antscope/antscope/internal/notation"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/solver"
)

func listCommand(c console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "list [ALGORITHM]",
		Short: "List the algorithms, built-in instances, lessons and experiments",
		Args:  arguments(0, 1),
	}
	notation := addNotationFlag(cmd)
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if len(args) == 0 {
			return c.print(listAll())
		}
		if slices.Contains([]string{"algorithms", "instances", "lessons", "experiments"}, args[0]) {
			return usagef("`antscope list` alone lists the %s; it takes only the name of an algorithm", args[0])
		}
		a, err := solver.Find(args[0])
		if err != nil {
			return misuse(err)
		}
		return c.print(listParameters(a, notation.symbols()))
	}
	return cmd
}

func listAll() string {
	var algorithms, builtins [][2]string
	for _, a := range solver.Algorithms() {
		algorithms = append(algorithms, [2]string{"  " + a.Name, a.Summary})
	}
	for _, b := range instances.Builtins() {
		builtins = append(builtins, [2]string{"  " + b.Name, b.Summary})
	}
	text := "Algorithms (`antscope list NAME` gives the parameters of one):\n" + report.Fields(algorithms) +
		"\nBuilt-in instances (N is the number of cities):\n" + report.Fields(builtins)
	var lessons, papers [][2]string
	for _, l := range lesson.All() {
		lessons = append(lessons, [2]string{"  " + l.Name, l.Title})
	}
	text += "\nLessons (`antscope learn NAME`):\n" + report.Fields(lessons)
	for _, paper := range study.Papers() {
		papers = append(papers, [2]string{"  " + paper.Name, paper.Summary})
	}
	text += "\nPublished experiments (`antscope study --paper NAME`):\n" + report.Fields(papers)
	if files := datadir.Files(); len(files) > 0 {
		more := format.Count(len(files), "more instance", "more instances")
		text += fmt.Sprintf("\n$%s holds %s, to open by bare name.\n", datadir.Variable, more)
	}
	return text
}

func listParameters(a solver.Algorithm, notation notation.Notation) string {
	var out strings.Builder
	fmt.Fprintf(&out, "%s, %s: %s.\n\n", a.Name, a.Title, a.Summary)
	var rows [][2]string
	for _, p := range a.Parameters {
		rows = append(rows, [2]string{"--" + p.Name, p.Meaning})
		rows = append(rows, [2]string{"", describeValues(p, notation.Symbol(p))})
	}
	if rows == nil {
		out.WriteString("It has no parameters.\n")
	}
	return out.String() + report.Fields(rows)
}

// describeValues gives a parameter's default and its range. The symbol may be "".
func describeValues(p solver.Parameter, symbol string) string {
	text := p.Format(p.Default) + " by default"
	if symbol != "" {
		text = symbol + " = " + text
	}
	if p.Exception != "" {
		text += ", or " + p.Exception
	}
	return text + "; " + p.Range()
}
