package cli

import (
	"context"
	"io"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/shell"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/solver"
)

const rowExample = "'tuned: -a acs --q0 0.7'"

// addRowFlags adds --row, and --baseline, whose value it returns.
func (f *configurationFlags) addRowFlags() *checked[string] {
	baseline := text("LABEL")
	section(f.cmd, "Solver", func(flags *pflag.FlagSet) {
		flags.StringArrayVar(&f.rows, "row", nil, "a `ROW` of your own, such as "+rowExample+"; repeatable")
		flags.Var(baseline, "baseline", "test the others against this row, by its label or algorithm")
	})
	return baseline
}

// A row is one --row, read.
type row struct {
	label     string
	algorithm solver.Algorithm
	own       solver.Config // Has its parameters and its schedule.
}

// unvariedWithRows returns the configurations that --vary applies to, and those that it leaves as they are.
// A row has the parameters that are given for all, and its own in place of those.
func (f *configurationFlags) unvariedWithRows(
	c console, in *instances.Instance,
) (varied, fixed []study.Configuration, _ error) {
	named, err := f.named(job.ToStudy(in))
	if err != nil {
		return nil, nil, err
	}
	algorithms := slices.Clone(named)
	if f.rows != nil && !f.algorithm.given && f.programs.algorithms == nil {
		algorithms = nil
	}
	plain := len(algorithms)
	var rows []row
	for _, text := range f.rows {
		r, err := f.readRow(c, text, named)
		if err != nil {
			return nil, nil, err
		}
		rows = append(rows, r)
		algorithms = append(algorithms, r.algorithm)
	}
	all, err := f.configure(c, in, algorithms)
	if err != nil {
		return nil, nil, err
	}
	for i, r := range rows {
		configuration := all[plain+i].Scheduling(r.own.Schedule)
		configuration.Label = r.label
		configuration.Row = r.label
		maps.Copy(configuration.Parameters, r.own.Parameters)
		all[plain+i] = configuration
	}
	if plain == 0 {
		return all, nil, checkLabels(nil, all)
	}
	return slices.Clip(all[:plain]), all[plain:], nil
}

// readRow reads LABEL: FLAGS. Without -a or --program, its algorithm is the only one that the command names.
func (f *configurationFlags) readRow(c console, text string, named []solver.Algorithm) (row, error) {
	label, words, err := splitRow(text)
	if err != nil {
		return row{}, err
	}
	own, err := f.parseRow(c, label, words)
	if err != nil {
		return row{}, err
	}
	algorithms := named
	if own.algorithm.given || own.programs.algorithms != nil {
		algorithms, err = own.named("")
		if err != nil {
			return row{}, err
		}
	}
	if len(algorithms) != 1 {
		return row{}, usagef("--row %s must name one algorithm, as in %s", label, rowExample)
	}
	configs, err := own.parameters.read(c, algorithms)
	if err != nil {
		return row{}, usagef("--row %s: %w", label, err)
	}
	return row{label, algorithms[0], configs[0]}, nil
}

// splitRow cuts a row at the last colon before its first flag, so that a label may hold colons.
func splitRow(text string) (label string, words []string, _ error) {
	end := rowLabelEnd.FindStringIndex(text)
	if end == nil || strings.TrimSpace(text[:end[0]]) == "" || strings.HasPrefix(text, "-") {
		return "", nil, usagef("--row %q: write LABEL: FLAGS in one pair of quotes, as in %s", text, rowExample)
	}
	label = strings.TrimSpace(text[:end[0]])
	words, err := shell.Split(text[end[0]+1:])
	if err != nil {
		return "", nil, usagef("--row %s: %w", label, err)
	}
	return label, words, nil
}

var rowLabelEnd = regexp.MustCompile(`:\s*(-|$)`)

// parseRow parses the flags of a row, once any program among them has introduced itself.
func (f *configurationFlags) parseRow(c console, label string, words []string) (*runFlags, error) {
	cmd := &cobra.Command{}
	own := addRunFlags(cmd, "")
	own.parameters.notation = f.parameters.notation
	host := program.Host{Taken: takenFlags(f.cmd.Root()), Warnings: program.NewLog(c.echo)}
	introduce := host.Introduce
	if f.cmd.Name() == "study" { // There a failure is the result of that program alone.
		introduce = host.Admit
	}
	for _, command := range programsIn(words) {
		err := interruptible(f.cmd.Context(), func(ctx context.Context) error {
			p, err := introduce(ctx, command)
			if err != nil {
				return err
			}
			own.programs.add(cmd, p)
			if p.Failure() != nil { // It has not said what its parameters are.
				words = nil
			}
			return nil
		})
		if err != nil {
			return nil, err
		}
	}
	flags := cmd.Flags()
	flags.SetOutput(io.Discard)
	if err := flags.Parse(words); err != nil {
		return nil, usagef("--row %s: %w; a row takes -a or --program, parameters and --at", label, err)
	}
	if flags.NArg() > 0 {
		return nil, usagef("--row %s: %q is not a flag; write a row as in %s", label, flags.Arg(0), rowExample)
	}
	var err error
	allowed := append([]string{"algorithm", "program", "at"}, own.parameters.names...)
	flags.Visit(func(flag *pflag.Flag) {
		if !slices.Contains(allowed, flag.Name) {
			err = usagef("--row %s: --%s is the same for all rows, so that they can be compared; give it outside the row",
				label, flag.Name)
		}
	})
	c.noteIgnoredValues(flags, words)
	return own, err
}

// checkLabels refuses a row whose label is that of another configuration.
func checkLabels(others, rows []study.Configuration) error {
	taken := map[string]bool{}
	for _, configuration := range others {
		taken[configuration.Label] = true
	}
	for _, configuration := range rows {
		if taken[configuration.Label] {
			return usagef("two rows are called %q; give each --row a label of its own", configuration.Label)
		}
		taken[configuration.Label] = true
	}
	return nil
}

// setBaseline gives a plan the baseline that the user has named, if any.
func setBaseline(plan *study.Plan, baseline *checked[string]) error {
	if !baseline.given {
		return nil
	}
	label, err := plan.FindLabel(baseline.value)
	if err != nil {
		return usagef("--baseline: %w", err)
	}
	plan.Baseline = label
	return nil
}
