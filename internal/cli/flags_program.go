package cli

import (
	"context"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/solver"
)

// programFlag is --program. A program's parameters are flags too, so it is started before the command line is parsed.
type programFlag struct {
	parameters *parameterFlags
	algorithms []solver.Algorithm
}

func (*programFlag) Set(string) error { return nil }

func (*programFlag) String() string { return "" }

func (*programFlag) isRepeatable() bool { return true }

func (*programFlag) Type() string { return "COMMAND" }

// execute runs a command line, once the programs that it names have introduced themselves.
func execute(c console, root *cobra.Command, args []string) error {
	root.SetArgs(append([]string{}, args...))
	cmd, rest, err := root.Find(args)
	flag := cmd.Flags().Lookup("program")
	if err != nil || flag == nil || len(args) == 0 || args[0] == "help" || strings.HasPrefix(args[0], cobra.ShellCompRequestCmd) {
		return root.ExecuteContext(context.Background())
	}
	if err := checkQuoted(rest); err != nil {
		return err
	}
	host := program.Host{Taken: takenFlags(root), Warnings: program.NewLog(c.echo)}
	for _, command := range programsIn(rest) {
		err := interruptible(context.Background(), func(ctx context.Context) error {
			p, err := host.Introduce(ctx, command)
			if ctx.Err() != nil {
				return nil
			}
			if err == nil {
				flag.Value.(*programFlag).add(cmd, p)
			}
			return err
		})
		if err != nil {
			return err
		}
	}
	return root.ExecuteContext(context.Background())
}

// checkQuoted notices --program python3 mine.py, which would start python3 alone and wait for it in vain.
func checkQuoted(args []string) error {
	for i := 0; i+2 < len(args); i++ {
		command := args[i+1]
		next := args[i+2]
		if args[i] == "--program" && !strings.Contains(command, " ") && !strings.HasPrefix(next, "-") && program.IsSource(next) {
			return usagef(`put the whole command in quotes, as in --program "%s %s"`, command, next)
		}
	}
	return nil
}

// programsIn returns the values of --program among some arguments. The real parser reports any mistake.
func programsIn(args []string) []string {
	flags := pflag.NewFlagSet("", pflag.ContinueOnError)
	flags.ParseErrorsAllowlist.UnknownFlags = true
	flags.SetOutput(io.Discard)
	flags.BoolP("help", "h", false, "")
	commands := flags.StringArray("program", nil, "")
	_ = flags.Parse(args)
	return *commands
}

// takenFlags returns the names that the commands with --program use for anything but the value of a parameter.
func takenFlags(root *cobra.Command) map[string]bool {
	taken := map[string]bool{"help": true}
	for _, cmd := range append([]*cobra.Command{root}, root.Commands()...) {
		if cmd.Flags().Lookup("program") != nil {
			cmd.Flags().VisitAll(func(flag *pflag.Flag) { taken[flag.Name] = symbols[flag.Name] == "" })
		}
	}
	for _, a := range solver.Algorithms() {
		for _, p := range a.Parameters {
			taken[p.Name] = p.IsSwitch()
		}
	}
	return taken
}

const programSection = "Parameters of your program"

// add makes a program one of the algorithms, under a name of its own, with a flag for each parameter.
func (f *programFlag) add(cmd *cobra.Command, p *program.Program) {
	a, _ := solver.Config{External: p}.Describe()
	for number := 2; slices.ContainsFunc(f.algorithms, func(other solver.Algorithm) bool { return other.Name == a.Name }); number++ {
		a, _ = solver.Config{External: p.Numbered(number)}.Describe()
	}
	f.algorithms = append(f.algorithms, a)
	section(cmd, programSection, func(flags *pflag.FlagSet) {
		for _, parameter := range a.Parameters {
			if !slices.Contains(f.parameters.names, parameter.Name) {
				f.parameters.names = append(f.parameters.names, parameter.Name)
				defineParameter(flags, parameter)
			}
		}
	})
}

// echo writes a line of a program's log to standard error, over any line of progress.
func (c console) echo(line program.Line) {
	c.overwriteLine("")
	if line.Kind == program.Warning {
		line.Text = "warning: " + line.Text
	}
	c.notef("%s", line.Text)
}
