// How often the checks run: in the list of the hottest, beside the source, and in a finding.

const MAX_HOTTEST = 5;

const percent = (share) => share < 0.01 ? '<1%' : `${Math.round(100 * share)}%`;
const mostlyFails = ({runs, failures}) => 2 * failures > runs;

class Heat {
    constructor(index) {
        Object.assign(this, index.heat, {index});
    }

    drawList() {
        const entry = ([place, amount], text) => html('a',
            {href: addressOf(this.index, ...place), title: this.index.files[place[0]].name},
            html('span', {}, `${this.index.files[place[0]].name.split('/').at(-1)}:${place[1]}`),
            html('span', {class: 'hint'}, text(amount)));
        const part = (title, spots, text) => spots.length > 0 &&
            [html('h4', {}, title), someOf(spots, MAX_HOTTEST, (spot) => entry(spot, text))];
        show(byId('hottest'),
             part(this.isCounted ? 'Checks that ran most' : 'Hottest checks, estimated',
                  this.checks, (runs) => percent(runs / this.total)),
             part('Guards that mostly fail', this.guards, percent));
    }

    // The line's share of all runs of checks.
    drawShare(findings) {
        const runs = findings.reduce((sum, each) => sum + (each.check ? each.runs : 0), 0);
        const share = Math.min(runs / this.total, 1);
        if (!runs)
            return this.total > 0 && html('span', {class: 'heat'}, findings.some(mostlyFails) && 'fails');
        const depth = `${Math.round(10 + 50 * Math.sqrt(share))}%`;
        return html('span', {class: 'heat', style: {
            background: `color-mix(in srgb, var(--kept) ${depth}, var(--paper))`}}, percent(share));
    }

    describe(finding) {
        const {check, runs, failures} = finding;
        if (!runs)
            return false;
        const times = counted(runs < 10 ? runs : Math.round(runs), 'time');
        const share = `${percent(runs / this.total)} of all checks`;
        return html('p', {class: mostlyFails(finding) ? 'runs fails' : 'runs'},
            !check ? `The guard ran ${times}, and failed ${counted(failures, 'time')}.`
            : !this.isCounted ? `GCC expects it to run ${times} in a call.`
            : `It ran ${times}${check === 'guarded' ? ' where its guard failed' : ''}: ${share}.`);
    }
}
