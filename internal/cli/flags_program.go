package cli

import (
	"context"
	"fmt"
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
	isAboutCommands := len(args) == 0 || args[0] == "help" || strings.HasPrefix(args[0], cobra.ShellCompRequestCmd)
	if err != nil || isAboutCommands || cmd.Flags().Lookup("program") == nil {
		return root.ExecuteContext(context.Background())
	}
	if err := checkQuoted(rest); err != nil {
		return err
	}
	flag := programFlagOf(cmd)
	if flag == nil {
		return root.ExecuteContext(context.Background())
	}
	host := program.Host{Taken: takenFlags(root), Warnings: program.NewLog(c.echo)}
	commands := programsIn(rest)
	introduce := host.Introduce
	if len(commands) > 1 && cmd.Name() == "study" { // There a failure is the result of that program alone.
		introduce = host.Admit
	}
	programs := make([]*program.Program, len(commands))
	err = interruptible(context.Background(), func(ctx context.Context) (err error) {
		for i := 0; i < len(commands) && err == nil; i++ {
			programs[i], err = introduce(ctx, commands[i])
		}
		if ctx.Err() != nil {
			return nil
		}
		return err
	})
	if err != nil {
		return err
	}
	program.NameApart(programs)
	for _, p := range programs {
		flag.add(cmd, p)
	}
	return root.ExecuteContext(context.Background())
}

// programFlagOf returns the flag of a command whose programs have flags for their parameters, or nil.
func programFlagOf(cmd *cobra.Command) *programFlag {
	flag := cmd.Flags().Lookup("program")
	if flag == nil {
		return nil
	}
	value, _ := flag.Value.(*programFlag)
	return value
}

// checkQuoted notices --program python3 mine.py, which would start python3 alone and wait for it in vain.
func checkQuoted(args []string) error {
	for i := 0; i+2 < len(args); i++ {
		command := args[i+1]
		next := args[i+2]
		if args[i] == "--program" && !strings.Contains(command, " ") && !strings.HasPrefix(next, "-") &&
			program.IsSource(next) {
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
		if programFlagOf(cmd) != nil {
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

// add makes a program one of the algorithms, with a flag for each parameter.
func (f *programFlag) add(cmd *cobra.Command, p *program.Program) {
	a, _ := solver.Config{External: p}.Describe()
	f.algorithms = append(f.algorithms, a)
	section(cmd, programSection, func(flags *pflag.FlagSet) {
		for _, parameter := range a.Parameters {
			if !slices.Contains(f.parameters.names, parameter.Name) {
				f.parameters.names = append(f.parameters.names, parameter.Name)
				defineParameter(flags, parameter)
			}
		}
	})
	for _, parameter := range a.Parameters { // A flag that our algorithms have too is listed with the program's.
		flag := cmd.Flags().Lookup(parameter.Name)
		flag.Annotations = map[string][]string{sectionKey: {programSection}}
		flag.Usage = fmt.Sprintf("%s (%s; default %s)",
			usageOf(parameter), parameter.Range(), parameter.Format(parameter.Default))
	}
}

// echo writes a line of a program's log to standard error, over any line of progress.
func (c console) echo(line program.Line) {
	c.overwriteLine("")
	if line.Kind == program.Warning {
		line.Text = "warning: " + line.Text
	}
	c.notef("%s", line.Text)
}
