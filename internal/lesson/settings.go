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

func (s *checker) start(c *Command, words []string) (err error) {
	words = slices.DeleteFunc(words, func(word string) bool {
		name, text, _ := strings.Cut(word, "=")
		option := map[string]*int{"salesmen": &c.Options.Salesmen, "clusters": &c.Options.Clusters}[name]
		if option != nil {
			*option, _ = strconv.Atoi(text)
			if *option < 1 {
				*option = -1 // For Load to refuse.
			}
		}
		return option != nil
	})
	if len(words) < 2 {
		return errors.New("write start, an instance and an algorithm, such as `start europe acs seed=1`")
	}
	c.Source = words[0]
	if beside := filepath.Join(s.folder, c.Source); s.folder != "" {
		if _, err := os.Stat(beside); err == nil {
			c.Source = beside
		}
	}
	if c.Source == "-" {
		return errors.New("a lesson cannot read standard input; name a file or a built-in instance")
	}
	if c.Instance, err = instances.Load(c.Source, c.Options); err != nil {
		return err
	}
	s.scene = scene{instance: c.Instance}
	if s.algorithm, err = solver.Find(words[1]); err != nil {
		return err
	}
	return s.assign(c, words[2:])
}

func (s *checker) rival(c *Command, words []string) (err error) {
	if len(words) == 0 {
		return errors.New("write rival and an algorithm, such as `rival mmas`")
	}
	s.sideA = s.algorithm
	if s.algorithm, err = solver.Find(words[0]); err != nil {
		return err
	}
	return s.assign(c, words[1:])
}

// An Axis is a parameter of a landscape, and its values.
type Axis struct {
	Name   string
	Values []string
}

func (s *checker) landscape(c *Command, words []string) error {
	const mostValues = 12
	form := fmt.Errorf("write landscape and one or two parameters, each with 2 to %d different values, such as `landscape q0=0,0.5,0.9 tours=1000`", mostValues)
	for _, word := range words {
		name, list, _ := strings.Cut(word, "=")
		if name == "tours" {
			tours, err := strconv.ParseInt(list, 10, 32)
			if err != nil || tours < 1 {
				return fmt.Errorf("tours must be a whole number from 1 up, not %q", list)
			}
			c.Number = float64(tours)
			continue
		}
		axis := Axis{Name: name}
		for text := range strings.SplitSeq(list, ",") {
			var one Command
			if err := s.assign(&one, []string{name + "=" + text}); err != nil {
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
		c.Axes = append(c.Axes, axis)
	}
	if len(c.Axes) == 0 || len(c.Axes) > 2 || len(c.Axes) == 2 && c.Axes[0].Name == c.Axes[1].Name {
		return form
	}
	s.axes = c.Axes
	return nil
}

// assign reads words of the form name=value.
func (s *checker) assign(c *Command, words []string) (err error) {
	c.Config = solver.Config{Algorithm: s.algorithm.Name, Seed: 1, Parameters: map[string]string{}}
	for _, word := range words {
		name, text, _ := strings.Cut(word, "=")
		if name == "seed" && (c.Verb == Start || c.Verb == Bridge) {
			if c.Config.Seed, err = strconv.ParseUint(text, 10, 64); err != nil {
				return fmt.Errorf("the seed must be a whole number, not %q", text)
			}
			continue
		}
		setting := solver.Setting{}
		if setting.Parameter, err = s.algorithm.Parameter(name); err == nil {
			setting.Value, err = setting.Parse(text)
		}
		if err != nil {
			return err
		}
		c.Settings = append(c.Settings, setting)
		c.Config.Parameters[name] = text
	}
	if s.instance != nil {
		_, err = c.Config.Settings(s.instance)
	}
	return err
}
