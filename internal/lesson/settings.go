package lesson

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver"
)

// takeOptions reads the words that describe the instance, and returns the others.
func takeOptions(options *instances.Options, words []string) (rest []string) {
	for _, word := range words {
		name, text, _ := strings.Cut(word, "=")
		count, err := strconv.Atoi(text)
		if err != nil || count < 1 {
			count = -1 // instances.Load refuses this, and says why.
		}
		switch name {
		case "salesmen":
			options.Salesmen = count
		case "clusters":
			options.Clusters = count
		default:
			rest = append(rest, word)
		}
	}
	return rest
}

func (c *checker) start(command *Command, words []string) (err error) {
	words = takeOptions(&command.Options, words)
	if len(words) < 2 {
		return errors.New("write start, an instance and an algorithm, such as `start europe acs seed=1`")
	}
	command.Source = words[0]
	if beside := filepath.Join(c.folder, command.Source); c.folder != "" {
		if _, err := os.Stat(beside); err == nil {
			command.Source = beside
		}
	}
	if command.Source == "-" {
		return errors.New("a lesson cannot read standard input; name a file or a built-in instance")
	}
	command.Instance, err = instances.Load(command.Source, command.Options)
	if err != nil {
		return err
	}
	c.onShow = onShow{instance: command.Instance}
	c.algorithm, err = solver.Find(words[1])
	if err != nil {
		return err
	}
	return c.assign(command, words[2:])
}

func (c *checker) race(command *Command, words []string) (err error) {
	if len(words) == 0 {
		return errors.New("write rival and an algorithm, such as `rival mmas`")
	}
	c.algorithmA = c.algorithm
	c.algorithm, err = solver.Find(words[0])
	if err != nil {
		return err
	}
	return c.assign(command, words[1:])
}

// An Axis is a parameter of a sweep, and its values.
type Axis struct {
	Name   string
	Values []string
}

func (c *checker) sweep(command *Command, words []string) error {
	const mostValues = 12
	form := fmt.Errorf("write landscape and one or two parameters, each with 2 to %d different values, "+
		"such as `landscape q0=0,0.5,0.9 tours=1000`", mostValues)
	for _, word := range words {
		name, list, _ := strings.Cut(word, "=")
		if name == "tours" {
			tours, err := strconv.ParseInt(list, 10, 32)
			if err != nil || tours < 1 {
				return fmt.Errorf("tours must be a whole number from 1 up, not %q", list)
			}
			command.Number = float64(tours)
			continue
		}
		axis := Axis{Name: name}
		for text := range strings.SplitSeq(list, ",") {
			var one Command
			if err := c.assign(&one, []string{name + "=" + text}); err != nil {
				return err
			}
			value := one.Settings[0].Format(one.Settings[0].Value)
			if slices.Contains(axis.Values, value) {
				return form
			}
			axis.Values = append(axis.Values, value)
		}
		if len(axis.Values) < 2 || len(axis.Values) > mostValues {
			return form
		}
		command.Axes = append(command.Axes, axis)
	}
	axes := command.Axes
	if len(axes) == 0 || len(axes) > 2 || len(axes) == 2 && axes[0].Name == axes[1].Name {
		return form
	}
	c.axes = command.Axes
	return nil
}

// assign reads words of the form name=value.
func (c *checker) assign(command *Command, words []string) (err error) {
	command.Config = solver.Config{Algorithm: c.algorithm.Name, Seed: 1, Parameters: map[string]string{}}
	for _, word := range words {
		name, text, _ := strings.Cut(word, "=")
		if name == "seed" && (command.Verb == Start || command.Verb == Bridge) {
			command.Config.Seed, err = strconv.ParseUint(text, 10, 64)
			if err != nil {
				return fmt.Errorf("the seed must be a whole number, not %q", text)
			}
			continue
		}
		setting := solver.Setting{}
		setting.Parameter, err = c.algorithm.Parameter(name)
		if err == nil {
			setting.Value, err = setting.Parse(text)
		}
		if err != nil {
			return err
		}
		command.Settings = append(command.Settings, setting)
		command.Config.Parameters[name] = text
	}
	if c.instance != nil {
		_, err = command.Config.Settings(c.instance)
	}
	return err
}
