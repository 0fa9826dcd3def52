# The five algorithms in Perl, written unlike the Python starters: other names, Q, τ0 and order, and six digits.
use strict;
use warnings;
use JSON::PP;
use List::Util qw(sum min max);
$| = 1;

my $kind = shift;
my $json = JSON::PP->new->canonical;
sub parameter { my ($name, $default, $min, $max) = @_; return { name => $name, default => $default, min => $min, max => $max } }
my @parameters = (parameter('beta', 2, 0, 8), { %{ parameter('n_ants', 10, 1, 50) }, step => 1 });
if ($kind eq 'acs') {    # The symbols of the paper.
    push @parameters, parameter('alpha', 0.1, 0, 1), parameter('rho', 0.1, 0, 1), parameter('q0', 0.9, 0, 1);
} else {
    push @parameters, parameter('alpha', 1, 0, 5), parameter('rho', 0.5, 0, 1);
}
push @parameters, parameter('elite_weight', 5, 0, 50) if $kind eq 'eas';
push @parameters, { %{ parameter('sigma', 6, 2, 20) }, step => 1 } if $kind eq 'ras';
print '{"protocol": 1, "parameters": ', $json->encode(\@parameters), "}\n";

my $start = decode_json(scalar <STDIN>)->{start};
srand($start->{seed});
my ($n, $d) = @$start{qw(cities distances)};
my $Q    = $kind eq 'acs' ? 1 : 100;
my $tau0 = $kind eq 'acs' ? 1 / ($n * sum(@{ $d->[0] })) : 1;
my @tau  = map { [ ($tau0) x $n ] } 1 .. $n;
my ($p, $best);

sub edges { my @t = @{ $_[0] }; return map { [ $t[$_], $t[ ($_ + 1) % $n ] ] } 0 .. $n - 1 }
sub length_of { return sum(map { $d->[ $_->[0] ][ $_->[1] ] } edges($_[0])) }
sub set { my ($i, $j, $value) = @_; $tau[$i][$j] = $value; $tau[$j][$i] = $value }

sub pick {
    my ($here, @open) = @_;
    my $alpha = $kind eq 'acs' ? 1 : $p->{alpha};
    my @weights = map { $tau[$here][$_]**$alpha * (1 / $d->[$here][$_])**$p->{beta} } @open;
    if ($kind eq 'acs' && rand() < $p->{q0}) {
        my $top = max(@weights);
        return (grep { $weights[$_] == $top } 0 .. $#open)[0];
    }
    my $left = rand() * sum(@weights);
    for my $k (0 .. $#open) {
        $left -= $weights[$k];
        return $k if $left < 0;
    }
    return $#open;
}

sub wear { my ($i, $j) = @_; set($i, $j, (1 - $p->{rho}) * $tau[$i][$j] + $p->{rho} * $tau0) if $kind eq 'acs' }

sub walk {
    my @tour = (0);
    my @open = 1 .. $n - 1;
    while (@open) {
        push @tour, splice(@open, pick($tour[-1], @open), 1);
        wear(@tour[ -2, -1 ]);
    }
    wear($tour[-1], $tour[0]);
    return \@tour;
}

sub lay {
    my ($tour, $weight) = @_;
    my $amount = $weight * $Q / length_of($tour);
    set(@$_, $tau[ $_->[0] ][ $_->[1] ] + $amount) for edges($tour);
}

while (my $line = <STDIN>) {
    $p = decode_json($line)->{step}{parameters};
    my @tours  = map { walk() } 1 .. $p->{n_ants};
    my @ranked = sort { length_of($a) <=> length_of($b) } @tours;
    $best = $ranked[0] if !$best || length_of($ranked[0]) < length_of($best);

    if ($kind eq 'acs') {
        set(@$_, (1 - $p->{alpha}) * $tau[ $_->[0] ][ $_->[1] ] + $p->{alpha} / length_of($best)) for edges($best);
    } else {
        if ($kind eq 'as' || $kind eq 'eas') { lay($_, 1) for @tours }
        lay($best, $p->{elite_weight}) if $kind eq 'eas';
        if ($kind eq 'ras') {
            lay($ranked[ $_ - 1 ], $p->{sigma} - $_) for 1 .. min($p->{sigma} - 1, scalar @ranked);
            lay($best, $p->{sigma});
        }
        lay($best, 1) if $kind eq 'mmas';
        for my $row (@tau) { $_ *= 1 - $p->{rho} for @$row }
    }
    if ($kind eq 'mmas') {
        my $high = $Q / ($p->{rho} * length_of($best));
        for my $row (@tau) { $_ = min($high, max($high / 30, $_)) for @$row }
    }
    my $tours = join ',', map { '[' . join(',', @$_) . ']' } @tours;
    my $rows  = join ',', map { '[' . join(',', map { sprintf '%.6g', $_ } @$_) . ']' } @tau;
    print qq({"tours": [$tours], "pheromone": [$rows]}\n);
}
