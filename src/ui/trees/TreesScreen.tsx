import { NoCorpus } from '../components/NoCorpus';
import { useQuery } from '../location';
import { useCorpus } from '../stores/corpus';
import { ReviewView } from './ReviewView';
import { ScoresView } from './ScoresView';
import './trees.css';

export default function TreesScreen() {
  const summary = useCorpus((state) => state.summary);
  const { tab } = useQuery();
  if (!summary?.blocks.size) return <NoCorpus title="No trees yet" />;
  return tab === 'scores' ? <ScoresView summary={summary} /> : <ReviewView summary={summary} />;
}
