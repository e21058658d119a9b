import { Pane } from '../components/Pane';
import { usePreferences } from '../stores/preferences';
import { Allotments } from './Allotments';
import { Connection, Joining } from './Connection';
import { Decisions } from './Decisions';
import './team.css';

export default function TeamScreen() {
  const team = usePreferences((state) => state.team);
  if (!team) return <Joining />;
  return (
    <div className="screen team-screen">
      <Pane title="Team">
        <Connection team={team} />
      </Pane>
      <Pane title="Who writes what">
        <Allotments />
      </Pane>
      <Pane title="To decide">
        <Decisions />
      </Pane>
    </div>
  );
}
