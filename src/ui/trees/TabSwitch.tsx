import { Switch } from '../components/Switch';
import { go, hrefWith } from '../location';

export function TabSwitch({ tab }: { tab: 'review' | 'scores' }) {
  return (
    <Switch
      label="Task"
      value={tab}
      options={[
        ['review', 'Review'],
        ['scores', 'Scores'],
      ]}
      onChange={(chosen) => go(hrefWith({ tab: chosen }))}
    />
  );
}
