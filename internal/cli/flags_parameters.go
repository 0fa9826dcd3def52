package cli

import (
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/repeat"
	"github.com/antscope/antscope/solver"
)

// The short flags are those of the HAACS paper.
var shortFlags = map[string]string{"ants": "p", "q0": "q", "warmup": "t", "count-warmup": "c"}

// commonParameters are those that --help lists. The manual page has all.
var commonParameters = []string{
	"q0", "local-decay", "evaporation", "distance-weight", "trail-weight", "ants",
	"candidates", "local-search", "delta", "warmup", "count-warmup",
}

// symbols has the Greek letter of each flag that is named after one.
var symbols = map[string]string{"alpha": "α", "beta": "β", "rho": "ρ"}

// parameterFlags are made from the descriptions of all the algorithms' parameters.
type parameterFlags struct {
	flags    *pflag.FlagSet
	names    []string
	notation notationFlag
	at       []string
}

const parameterSection = "Common parameters (`antscope list ALGORITHM` gives all of one, with defaults)"

func addParameterFlags(cmd *cobra.Command) *parameterFlags {
	f := &parameterFlags{flags: cmd.Flags(), notation: addNotationFlag(cmd)}
	section(cmd, parameterSection, func(flags *pflag.FlagSet) {
		for _, a := range solver.Algorithms() {
			for _, p := range a.Parameters {
				if slices.Contains(f.names, p.Name) {
					continue
				}
				f.names = append(f.names, p.Name)
				defineParameter(flags, p)
				if !slices.Contains(commonParameters, p.Name) {
					flags.Lookup(p.Name).Annotations = map[string][]string{rareKey: nil}
				}
			}
		}
		for _, name := range slices.Sorted(maps.Keys(symbols)) {
			f.names = append(f.names, name)
			flags.Var(text("X"), name, "whichever parameter the algorithm calls "+name)
		}
		flags.StringArrayVar(&f.at, "at", nil, "a `CHANGE` once so many iterations are done, "+
			"such as 240:q0=0.7, 500:wipe or 100..500:q0=0.5..0.95; repeatable")
	})
	return f
}

// usageOf returns a parameter's meaning in the form of a flag's help: without a capital or a full stop.
func usageOf(p solver.Parameter) string {
	first, size := utf8.DecodeRuneInString(p.Meaning)
	return strings.TrimSuffix(string(unicode.ToLower(first))+p.Meaning[size:], ".")
}

func defineParameter(flags *pflag.FlagSet, p solver.Parameter) {
	meaning := usageOf(p)
	switch {
	case p.IsSwitch():
		flag := flags.VarPF(text("bool"), p.Name, shortFlags[p.Name], meaning)
		flag.NoOptDefVal = "true"
	case p.Choices != nil:
		value := text("NAME")
		value.words = p.Choices
		flags.VarP(value, p.Name, shortFlags[p.Name], meaning+": "+p.Range())
	case p.Whole:
		flags.VarP(text("N"), p.Name, shortFlags[p.Name], meaning)
	default:
		flags.VarP(text("X"), p.Name, shortFlags[p.Name], meaning)
	}
}

// meaning returns the parameter that a name or a symbol's name means to an algorithm.
func (f *parameterFlags) meaning(a solver.Algorithm, name string) (solver.Parameter, error) {
	p, err := a.Parameter(name)
	symbol, isSymbol := symbols[name]
	if err != nil && isSymbol {
		if i := f.notation.symbols().Index(a, symbol); i >= 0 {
			return a.Parameters[i], nil
		}
	}
	return p, err
}

// spelt returns some changes with the names that an algorithm has for their parameters.
func (f *parameterFlags) spelt(a solver.Algorithm, commands []solver.Command) []solver.Command {
	commands = slices.Clone(commands)
	for i, command := range commands {
		if p, err := f.meaning(a, command.Name); err == nil {
			commands[i].Name = p.Name
		}
	}
	return commands
}

// plainName returns the parameter that a name means to some algorithms, of which at least one must have
// it. A symbol must mean the same to all that have it; for one that is often ambiguous, it says how it read it.
// A program may have no other name than the symbol's. That is then returned,
// and [parameterFlags.meaning] reads it for each algorithm.
func (f *parameterFlags) plainName(c console, algorithms []solver.Algorithm, name string) (string, error) {
	for spelled, symbol := range symbols {
		name = strings.Replace(name, symbol, spelled, 1)
	}
	plain := ""
	literal := false // Whether some algorithm has a parameter of exactly this name.
	var having, lacking []string
	for _, a := range algorithms {
		p, err := f.meaning(a, name)
		switch {
		case err != nil && len(lacking) == len(algorithms)-1:
			return "", misuse(err)
		case err != nil:
			lacking = append(lacking, a.Name)
		case p.Name == name:
			literal = true
		case plain != "" && plain != p.Name:
			return "", usagef("%s is --%s to %s but --%s to %s; use those plain names",
				name, plain, having[0], p.Name, a.Name)
		default:
			plain = p.Name
			having = append(having, a.Name)
		}
	}
	if having != nil && (name == "alpha" || name == "rho") {
		c.notef("note: for %s, %s is read as --%s", strings.Join(having, ", "), name, plain)
	}
	if literal {
		plain = name
	}
	if lacking != nil {
		c.notef("note: %s does not apply to %s", plain, strings.Join(lacking, ", "))
	}
	return plain, nil
}

// given returns the text of each parameter flag that was given, by the flag's name, in the order of the help.
func (f *parameterFlags) given() (names, texts []string) {
	for _, name := range f.names {
		if value, ok := f.flags.Lookup(name).Value.(*checked[string]); ok && value.given {
			names = append(names, name)
			texts = append(texts, value.value)
		}
	}
	return names, texts
}

// lackedBy returns a parameter that was given by its plain name and that an algorithm lacks, or "".
func (f *parameterFlags) lackedBy(a solver.Algorithm) string {
	names, _ := f.given()
	for _, text := range f.at {
		if command, err := repeat.ParseCommand(text); err == nil && command.Name != solver.Wipe {
			names = append(names, command.Name)
		}
	}
	for _, name := range names {
		if _, err := a.Parameter(name); err != nil && symbols[name] == "" {
			return name
		}
	}
	return ""
}

// read returns a configuration for each algorithm, with the parameters and scheduled changes that apply to it.
func (f *parameterFlags) read(c console, algorithms []solver.Algorithm) ([]solver.Config, error) {
	parameters := map[string]string{}
	names, texts := f.given()
	for i, flag := range names {
		name, err := f.plainName(c, algorithms, flag)
		if err != nil {
			return nil, err
		}
		if _, twice := parameters[name]; twice {
			return nil, usagef("--%s and --%s are the same parameter here; give one", flag, name)
		}
		parameters[name] = texts[i]
	}
	schedule, err := f.schedule(c, algorithms, f.at)
	if err != nil {
		return nil, err
	}
	configs := make([]solver.Config, len(algorithms))
	for i, a := range algorithms {
		configs[i] = solver.Config{Algorithm: a.Name, External: a.External, Parameters: map[string]string{}}
		for _, name := range slices.Sorted(maps.Keys(parameters)) {
			if p, err := f.meaning(a, name); err == nil {
				configs[i].Parameters[p.Name] = parameters[name]
			}
		}
		configs[i].Schedule = slices.DeleteFunc(f.spelt(a, schedule), func(change solver.Command) bool {
			_, err := a.Parameter(change.Name)
			return err != nil && change.Name != solver.Wipe
		})
	}
	return configs, nil
}

// schedule reads changes that are written as for --at.
func (f *parameterFlags) schedule(
	c console, algorithms []solver.Algorithm, changes []string,
) ([]solver.Command, error) {
	var commands []solver.Command
	for _, text := range changes {
		command, err := repeat.ParseCommand(text)
		if err == nil && command.Name != solver.Wipe {
			command.Name, err = f.plainName(c, algorithms, command.Name)
		}
		if err != nil {
			return nil, usagef("--at %s: %w", text, err)
		}
		for i, earlier := range commands {
			if earlier.At == command.At && earlier.Name == command.Name && earlier != command {
				c.notef("note: --at %s is replaced at once by --at %s", changes[i], text)
			}
		}
		commands = append(commands, command)
	}
	return commands, nil
}
